import { LONG_AGO, type Stamp } from './stamp.ts';

/** Pairs of a cell's number and its content, for the cells that are not at rest. */
export type Snapshot = readonly number[];

/** The present cycle. Nothing is asked about an earlier one. */
export interface Clock {
  readonly now: number;
}

interface Cells {
  readonly array: Float64Array;
  readonly holdsStamps: boolean;
  readonly isLatestFirst: boolean;
  /** The number of its first cell, counting through all arrays. */
  readonly first: number;
}

/**
 * Everything that a core's parts remember between instructions. They keep it all in arrays from here, so that it can
 * be captured relative to the present cycle, and the same situation recognised when it comes again.
 *
 * That asks one thing of the parts: a stamp before the present cycle must act exactly like LONG_AGO. So they store
 * when something may next happen, never when it last did.
 */
export class TimingState {
  private readonly all: Cells[] = [];
  private cellCount = 0;

  stamps(count: number): Float64Array {
    return this.add(new Float64Array(count).fill(LONG_AGO), true);
  }

  /** Stamps whose owner keeps those that are not past at the front, so that capturing can stop at the first that is. */
  latestFirst(count: number): Float64Array {
    return this.add(new Float64Array(count).fill(LONG_AGO), true, true);
  }

  /** For whatever is not a time. They start at zero. */
  values(count: number): Float64Array {
    return this.add(new Float64Array(count), false);
  }

  capture(now: number): Snapshot {
    const snapshot: number[] = [];
    for (const { array, holdsStamps, isLatestFirst, first } of this.all) {
      for (let index = 0; index < array.length; index++) {
        const content = array[index];
        if (holdsStamps ? content >= now : content !== 0)
          snapshot.push(first + index, holdsStamps ? content - now : content);
        else if (isLatestFirst) break;
      }
    }
    return snapshot;
  }

  /** Afterwards the present cycle is 0. */
  restore(snapshot: Snapshot): void {
    let next = 0;
    for (const { array, holdsStamps, first } of this.all) {
      array.fill(holdsStamps ? LONG_AGO : 0);
      for (; next < snapshot.length && snapshot[next] < first + array.length; next += 2) {
        array[snapshot[next] - first] = snapshot[next + 1];
      }
    }
  }

  private add(array: Float64Array, holdsStamps: boolean, isLatestFirst = false): Float64Array {
    this.all.push({ array, holdsStamps, isLatestFirst, first: this.cellCount });
    this.cellCount += array.length;
    return array;
  }
}

/** Past this many entries, moving them all at once is quicker than a loop. */
const LONG_RUN = 16;

/** Puts an entry at `index` of stamps that are latest first. One that is past, or else the earliest, makes room. */
export function insertInOrder(stamps: Float64Array, index: number, entry: Stamp, now: number): void {
  if (index + LONG_RUN < stamps.length && stamps[index + LONG_RUN] >= now) {
    stamps.copyWithin(index + 1, index)[index] = entry;
    return;
  }
  for (let carried = entry; index < stamps.length && carried >= now; index++) {
    const displaced = stamps[index];
    stamps[index] = carried;
    carried = displaced;
  }
}

/** Drops the oldest entry of a queue, which is at 0, and adds the newest. */
export function enqueue(queue: Float64Array, entry: number): void {
  const last = queue.length - 1;
  for (let index = 0; index < last; index++) queue[index] = queue[index + 1];
  queue[last] = entry;
}
