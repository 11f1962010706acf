// From a view as a URL spells it to one that holds the sweep's own values.
import { InputError } from '../../core-sim/input-error.ts';
import { readOneOf, unknownName } from '../../core-sim/names.ts';
import type { SettingValue } from '../../core-sim/setting.ts';
import type { Sweep } from '../run/sweep.ts';
import { formatValue } from '../terminal/format.ts';
import type { View } from './view.ts';

export interface WrittenView {
  /** Such as "vlen:256". */
  readonly axis?: readonly string[];
  readonly kernel?: readonly string[];
  readonly variant?: readonly string[];
  /** Such as "vlen:256" or "variant:rvv". */
  readonly baseline?: readonly string[];
}

export function readAxisValue({ definition: { axes } }: Sweep, axis: string, written: string): [string, SettingValue] {
  const name = readOneOf(
    'axis',
    axis,
    axes.map((each) => each.name),
  );
  const { values } = axes.find((each) => each.name === name)!;
  const value = values.find((each) => formatValue(each) === written || String(each) === written);
  if (value === undefined) throw new InputError(unknownName(name, written, values.map(formatValue)));
  return [name, value];
}

function splitPair(text: string): [string, string] {
  const colon = text.indexOf(':');
  if (colon < 0) throw new InputError(`expected a name and a value, such as vlen:256, not "${text}"`);
  return [text.slice(0, colon), text.slice(colon + 1)];
}

export function readView(sweep: Sweep, { axis = [], kernel, variant, baseline = [] }: WrittenView): View {
  const axes: Record<string, SettingValue[]> = {};
  for (const [name, value] of axis.map((text) => readAxisValue(sweep, ...splitPair(text))))
    (axes[name] ??= []).push(value);
  const pairs = baseline.map(splitPair);
  const changes = pairs.filter(([name]) => name !== 'variant').map((pair) => readAxisValue(sweep, ...pair));
  return {
    axes,
    kernels: kernel,
    variants: variant,
    baseline: { parameters: Object.fromEntries(changes), variant: pairs.findLast(([name]) => name === 'variant')?.[1] },
  };
}
