import { CAUSE_SCALE } from '../stamp.ts';

/** About what a list costs beyond its items, in words of eight bytes. */
const LIST_OVERHEAD = 12;
const NONE = -1;

export const mix = (hash: number, value: number): number => Math.imul(hash ^ value, 0x9e3779b1) ^ (hash >>> 15);

function hashOf(list: readonly number[]): number {
  let hash = list.length;
  // Stamps keep their cause in a fraction.
  for (let index = 0; index < list.length; index++) hash = mix(hash, (list[index] * CAUSE_SCALE) | 0);
  return hash >> 2;
}

function areEqual(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** Gives equal lists one number, counting from 0. */
export class ListNumbers {
  /** The memory that it holds. */
  words = 0;
  private readonly lists: (readonly number[])[] = [];
  private readonly latestByHash = new Map<number, number>();
  /** For each list, the one before it with the same hash. */
  private readonly earlier: number[] = [];

  numberOf(list: readonly number[]): number {
    const hash = hashOf(list);
    const latest = this.latestByHash.get(hash) ?? NONE;
    for (let number = latest; number !== NONE; number = this.earlier[number]) {
      if (areEqual(this.lists[number], list)) return number;
    }
    this.words += list.length + LIST_OVERHEAD;
    this.earlier.push(latest);
    this.latestByHash.set(hash, this.lists.length);
    return this.lists.push(list.slice()) - 1;
  }

  listOf(number: number): readonly number[] {
    return this.lists[number];
  }
}
