import { definedIn, splitOwnName } from '../../core-sim/own-instructions/fields.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Workload } from '../../core-sim/workload.ts';
import type { PointRecord } from '../../prisma/store/read-points.ts';
import { looksLikePath } from '../files/file-source.ts';
import { MACHINE_AXIS } from '../plan/plan.ts';
import type { BuildOptions } from '../programs/user-program.ts';
import type { SweepDefinition } from '../run/sweep.ts';
import { formatValue } from '../terminal/format.ts';
import type { ResolvedDesign } from './design.ts';

function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function repeated(flag: string, settings: Settings): string[] {
  return Object.entries(settings).flatMap(([name, value]) => [flag, `${name}=${formatValue(value)}`]);
}

/** A file's name must pass neither for a flag nor for a kernel. */
function asPath(name: string): string {
  return name.startsWith('-') || !looksLikePath(name) ? `./${name}` : name;
}

function buildFlags({ flags = [], compiler, link = [] }: BuildOptions = {}): string[] {
  const joined = flags.map((flag) => (/\s/.test(flag) ? `"${flag}"` : flag)).join(' ');
  return [
    ...(joined ? [`--flags=${joined}`] : []),
    ...(compiler ? ['--compiler', compiler] : []),
    ...link.flatMap((file) => ['--link', file]),
  ];
}

/** The `rvsweep sim` command that gives a point's result again. Its paths are relative to the sweep file's folder. */
export function reproducingCommand(
  { fixed, benchmarks, builds }: SweepDefinition,
  { base, parameters }: ResolvedDesign,
  point: PointRecord,
  workload: Workload,
): string {
  const benchmark = benchmarks[point.benchmark];
  const build = builds?.find(
    (each) => each.benchmark === point.benchmark && each.variant === benchmark.variants[point.variant],
  );
  const { program, measure, maxInstructions } = workload;
  const { [MACHINE_AXIS]: _, ...swept } = parameters;
  // A sweep may set a field of an instruction that only some of its machines define.
  const defined = definedIn(base.machine);
  const settings = Object.entries({ ...fixed, ...swept }).filter(([name]) => {
    const own = splitOwnName(name);
    return !own || defined.includes(own.mnemonic);
  });
  const words = [
    ...(program.kind === 'kernel'
      ? [program.kernel, '--variant', program.variant, ...repeated('--with', program.with)]
      : [asPath(program.name), ...repeated('--with', benchmark.with), ...buildFlags(build)]),
    '--machine',
    base.name,
    ...repeated('--set', Object.fromEntries(settings)),
    ...(measure === undefined ? [] : ['--measure', measure]),
    ...(maxInstructions === undefined ? [] : ['--max-instructions', String(maxInstructions)]),
  ];
  return `rvsweep sim ${words.map(quoteForShell).join(' ')}`;
}
