// A timeline in version 4 of the Kanata log format, which the Konata viewer reads.
import type { StageName } from '../timing/observer.ts';
import { lifeOf, type Span, type Timeline, type TimelineEntry } from './timeline.ts';

/** The format's conventions: stages go in lane 0 and stalls over them in lane 1, and an X marks execution. */
const [STAGE_LANE, STALL_LANE] = [0, 1];
const [PANE_LABEL, HOVER_LABEL] = [0, 1];
const STAGE_NAMES: Readonly<Record<StageName, string>> = {
  execute: 'X',
  queue: 'Q',
  pipe: 'VX',
  finish: 'Wb',
  commit: 'Cm',
};

type Command = readonly [cycle: number, ...fields: (string | number)[]];

/** A tab or a line break in a file's name would start another field. */
const oneField = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function commandsOf(entry: TimelineEntry, id: number): Command[] {
  const { index, pc, assembly, source, issue, stalls, stages, held, vl } = entry;
  const life = lifeOf(entry);
  const between = (lane: number, name: string, { start, end }: Span): Command[] =>
    end > start
      ? [
          [start, 'S', id, lane, name],
          [end, 'E', id, lane, name],
        ]
      : [];
  const details = [
    source && `${source.file}:${source.line}`,
    vl !== undefined && `vl ${vl}`,
    ...stages.map(({ place }) => place),
  ];
  return [
    [life.start, 'I', id, index, 0],
    [life.start, 'L', id, PANE_LABEL, oneField(`${pc}: ${assembly}`)],
    [life.start, 'L', id, HOVER_LABEL, oneField(details.filter(Boolean).join(', '))],
    ...between(STAGE_LANE, 'Is', { start: life.start, end: issue ?? life.end }),
    ...stages.flatMap((stage) => between(STAGE_LANE, STAGE_NAMES[stage.name], stage)),
    ...[...stalls, ...held].flatMap((wait) => between(STALL_LANE, wait.cause, wait)),
    [life.end, 'R', id, id, 0],
  ];
}

export function konataLog({ entries, start }: Timeline): string {
  // Time may never go back. The sort is stable, so the commands of one cycle keep their order.
  const commands = entries.flatMap(commandsOf).sort(([a], [b]) => a - b);
  let now = commands[0]?.[0] ?? start;
  const lines = ['Kanata\t0004', `C=\t${now}`];
  for (const [cycle, ...fields] of commands) {
    if (cycle > now) lines.push(`C\t${cycle - now}`);
    now = cycle;
    lines.push(fields.join('\t'));
  }
  return `${lines.join('\n')}\n`;
}
