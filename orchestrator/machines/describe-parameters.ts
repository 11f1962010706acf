// The parameter table in words, for `rvsweep list`, the docs and editors.
import type { KernelParameter } from '../../core-sim/kernels/kernel.ts';
import type { Parameter } from '../../core-sim/machine/parameter.ts';
import { AUTO } from '../../core-sim/machine/parameters.ts';
import { describeRange, type Setting, type SettingValue } from '../../core-sim/setting.ts';

export interface SettingDescription {
  readonly name: string;
  readonly type: Setting['type'];
  /** A value, or the name of the parameter that gives it. */
  readonly default: SettingValue;
  /** The valid values in words. */
  readonly values: string;
  readonly unit?: string;
  readonly meaning: string;
  /** What must hold for it to change any cycle, beyond the machine having the part that it belongs to. */
  readonly needs?: string;
}

/** Takes a machine's parameters and a kernel's alike. */
export function describeSettings(
  table: Readonly<Record<string, KernelParameter & Pick<Parameter, 'auto' | 'needs'>>>,
): SettingDescription[] {
  return Object.entries(table).map(([name, row]) => ({
    name,
    type: row.type,
    default: row.auto ? AUTO : (row.defaultsTo ?? row.default),
    values: describeRange(row) + (row.auto ? `, or ${AUTO}: ${row.auto.means}` : ''),
    unit: 'unit' in row ? row.unit : undefined,
    meaning: row.meaning,
    needs: row.needs?.map(({ says }) => says).join(', and '),
  }));
}
