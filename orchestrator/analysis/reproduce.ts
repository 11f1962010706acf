import type { Settings } from '../../core-sim/setting.ts';
import type { Workload } from '../../core-sim/workload.ts';
import { looksLikePath } from '../files/file-source.ts';
import { MACHINE_AXIS } from '../plan/plan.ts';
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

/** The `rvsweep sim` command that gives a point's result again. Its paths are relative to the sweep file's folder. */
export function reproducingCommand(workload: Workload, { base, parameters }: ResolvedDesign, fixed: Settings): string {
  const { program, measure, maxInstructions } = workload;
  const { [MACHINE_AXIS]: _, ...swept } = parameters;
  const words = [
    ...(program.kind === 'kernel'
      ? [program.kernel, '--variant', program.variant, ...repeated('--with', program.with)]
      : [asPath(program.name)]),
    '--machine',
    base.name,
    ...repeated('--set', { ...fixed, ...swept }),
    ...(measure === undefined ? [] : ['--measure', measure]),
    ...(maxInstructions === undefined ? [] : ['--max-instructions', String(maxInstructions)]),
  ];
  return `rvsweep sim ${words.map(quoteForShell).join(' ')}`;
}
