// A timeline in Chrome's trace event format, which Perfetto reads. A cycle is shown as a microsecond.
import type { Span, Timeline, TimelineEntry } from './timeline.ts';

const PROCESS = 1;

interface Slice extends Span {
  readonly place: string;
  readonly name: string;
  readonly entry: TimelineEntry;
  /** Drawn beneath it. */
  readonly parts?: readonly (Span & { readonly cause: string })[];
}

function slicesOf(entry: TimelineEntry): Slice[] {
  const { assembly: name, issue, stalls, stages, held } = entry;
  return [
    ...(issue === undefined ? [] : [{ place: 'issue', name, start: issue, end: issue + 1, entry }]),
    ...stalls.map(({ cause, start, end }) => ({ place: 'stalls', name: cause, start, end, entry })),
    ...stages.map(({ place, start, end }) => {
      const parts = held.filter((wait) => wait.start >= start && wait.end <= end);
      return { place, name, start, end, entry, parts };
    }),
  ];
}

function eventOf(name: string, { start, end }: Span, thread: number, entry: TimelineEntry): object {
  const { index, pc, assembly, vl, source } = entry;
  const args = { index, pc, assembly, vl, source: source && `${source.file}:${source.line}` };
  return { name, ph: 'X', ts: start, dur: end - start, pid: PROCESS, tid: thread, args };
}

export function perfettoTrace({ entries }: Timeline): string {
  const events: object[] = [{ name: 'process_name', ph: 'M', pid: PROCESS, args: { name: 'core (1 us = 1 cycle)' } }];
  // Slices on one track may only nest, so a place has a track for each instruction that it holds at once.
  const tracks = new Map<string, { readonly thread: number; freeAt: number }[]>();
  let threads = PROCESS;
  for (const slice of entries.flatMap(slicesOf).sort((a, b) => a.start - b.start)) {
    const { place, name, entry, parts = [] } = slice;
    const own = tracks.get(place) ?? [];
    tracks.set(place, own);
    let track = own.find(({ freeAt }) => freeAt <= slice.start);
    if (!track) {
      own.push((track = { thread: ++threads, freeAt: 0 }));
      const args = { name: own.length > 1 ? `${place} #${own.length}` : place };
      events.push({ name: 'thread_name', ph: 'M', pid: PROCESS, tid: track.thread, args });
    }
    track.freeAt = slice.end;
    events.push(eventOf(name, slice, track.thread, entry));
    for (const part of parts) events.push(eventOf(part.cause, part, track.thread, entry));
  }
  return `{"traceEvents":[\n${events.map((event) => JSON.stringify(event)).join(',\n')}\n]}\n`;
}
