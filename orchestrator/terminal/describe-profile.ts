// Where in the code a run's cycles went, for people.
import path from 'node:path';
import { hotRegions, type InstructionProfile, type Profile, type Region } from '../../core-sim/explain/profile.ts';
import type { SourceLine } from '../../core-sim/program/program.ts';
import type { Counts } from '../../core-sim/result.ts';
import { countOf, formatCount, formatShare } from './format.ts';
import { formatTable } from './table.ts';

const MOST_FUNCTIONS = 12;
const MOST_LINES = 80;
const MAIN_CAUSES = 3;

function causesOf(stalls: Counts): [string, number][] {
  return Object.entries(stalls).sort(([, a], [, b]) => b - a);
}

function mainCauses(stalls: Counts, cycles: number): string {
  return causesOf(stalls)
    .slice(0, MAIN_CAUSES)
    .map(([cause, count]) => `${cause} ${formatShare(count, cycles)}`)
    .join(', ');
}

function describeFunctions({ functions }: Profile, total: number): string[] {
  const rows = functions
    .slice(0, MOST_FUNCTIONS)
    .map(({ name, calls, instructions, cycles, stalls }) => [
      name,
      ...[calls, instructions, cycles].map(formatCount),
      formatShare(cycles, total),
      mainCauses(stalls, cycles),
    ]);
  const rest = functions.slice(MOST_FUNCTIONS);
  const restCycles = rest.reduce((sum, { cycles }) => sum + cycles, 0);
  if (rest.length > 0)
    rows.push([`${rest.length} more`, '', '', formatCount(restCycles), formatShare(restCycles, total)]);
  const header = ['function', 'calls', 'instructions', 'cycles', 'share', 'main causes'];
  return [
    'cycles by function, without what each calls',
    ...formatTable([header, ...rows], { alignRight: [1, 2, 3, 4], indent: 2 }),
  ];
}

function heading({ name, function: owner, loop, cycles, code }: Region, total: number): string[] {
  const spent = `${countOf(cycles, 'cycle')} (${formatShare(cycles, total)})`;
  if (!loop) return [`${name}, outside its loops: ${spent} in ${countOf(code.length, 'instruction')}`];
  const { iterations, entries, inner, cyclesWithInner } = loop;
  const where = name.startsWith(owner) ? name : `${name} in ${owner}`;
  const pace = `${countOf(iterations, 'iteration')} of ${(cycles / iterations).toFixed(1)} cycles`;
  const nested = `  besides ${countOf(cyclesWithInner - cycles, 'cycle')} in the inner loops at ${inner.join(', ')}`;
  return [
    `loop ${where}: ${spent}, ${pace}, entered ${countOf(entries, 'time')}`,
    ...(inner.length > 0 ? [nested] : []),
  ];
}

const placeOf = (source?: SourceLine): string => (source ? `${path.basename(source.file)}:${source.line}` : '');

function codeRow({ pc, assembly, source, executions, cycles, stalls, pipe }: InstructionProfile): string[] {
  const each = (amount: number): string => (amount / executions).toFixed(1);
  const waits = causesOf(stalls).filter(([cause]) => cause !== 'issue');
  return [
    pc,
    assembly,
    placeOf(source),
    formatCount(executions),
    formatCount(cycles),
    each(cycles),
    pipe ? each(pipe.working) + (each(pipe.held) !== each(0) ? `+${each(pipe.held)}` : '') : '',
    waits.map(([cause, count]) => `${cause} ${formatCount(count)}`).join(', '),
  ];
}

/** Long code is shown by its hottest stretch, and what lies before and after that is added up. */
function codeRows(code: readonly InstructionProfile[]): string[][] {
  const before = [0];
  for (const { cycles } of code) before.push(before[before.length - 1] + cycles);
  const length = Math.min(MOST_LINES, code.length);
  const cyclesFrom = (start: number): number => before[start + length] - before[start];
  let first = 0;
  for (let start = 1; start + length <= code.length; start++) if (cyclesFrom(start) > cyclesFrom(first)) first = start;

  const summed = (start: number, end: number): string[][] =>
    end > start ? [['...', `${formatCount(end - start)} more`, '', '', formatCount(before[end] - before[start])]] : [];
  const end = first + length;
  return [...summed(0, first), ...code.slice(first, end).map(codeRow), ...summed(end, code.length)];
}

function describeRegion(region: Region, total: number): string[] {
  const { code } = region;
  const sourceHeading = code.some(({ source }) => source) ? 'source' : '';
  const pipeHeading = code.some(({ pipe }) => pipe) ? 'in pipe' : '';
  const header = ['address', 'instruction', sourceHeading, 'runs', 'cycles', 'each', pipeHeading, 'stalls'];
  return [
    ...heading(region, total),
    ...formatTable([header, ...codeRows(code)], { alignRight: [3, 4, 5, 6], indent: 2 }),
  ];
}

export function describeProfile(profile: Profile, total: number): string[] {
  const hot = hotRegions(profile, total);
  const rest = hot.reduce((left, { cycles }) => left - cycles, total);
  return [
    ...describeFunctions(profile, total),
    ...hot.flatMap((region) => ['', ...describeRegion(region, total)]),
    ...(rest > 0
      ? ['', `all other code: ${countOf(rest, 'cycle')} (${formatShare(rest, total)}); --json has it all`]
      : []),
  ];
}
