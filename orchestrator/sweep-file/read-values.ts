// The values of one axis: a lone value, a range, or a list of either.
import { InputError } from '../../core-sim/input-error.ts';
import { readNumber, type Setting, type SettingValue } from '../../core-sim/setting.ts';
import { countOf } from '../terminal/format.ts';
import { mistakeAt, type Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { itemsOf, keysFrom, Section, writtenValue, wrongShape } from '../yaml/read-nodes.ts';
import { rangeKeys } from './keys.ts';

const MOST_AXIS_VALUES = 100_000;

/** Fewer digits than a double holds, so that three steps of 0.1 are 0.3. */
const RANGE_DIGITS = 14;
/** Lets a range reach an end that rounding puts just beyond it. */
const ROUNDING = 1e-9;

export interface AxisSetting {
  readonly name: string;
  readonly setting: Setting;
  /** The canonical value. Throws an InputError that gives the cause. */
  readonly read: (written: unknown) => SettingValue;
}

/** Values that are counted before any is made. */
interface Run {
  readonly length: number;
  readonly at: (index: number) => unknown;
}

function numberOf(node: YamlNode, what: string): number {
  const value = readNumber(writtenValue(node));
  if (value === undefined) throw wrongShape(node, what, 'a number');
  return value;
}

function evenRun(steps: number, at: (index: number) => number): Run {
  const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(RANGE_DIGITS)));
  return { length: Math.floor(steps + ROUNDING) + 1, at: (index) => tidy(at(index)) };
}

function readRange(node: YamlNode, { name, setting }: AxisSetting, mistakes: Mistakes): Run | undefined {
  if (!('min' in setting)) throw new InputError(`${name} is not a number, so it takes a list and not a range`);
  const range = new Section(node, 'a range', keysFrom(rangeKeys), mistakes);
  if (!range.isSound) return undefined;
  const [fromNode, toNode, stepNode, timesNode] = rangeKeys.map((key) => range.get(key));
  if (!fromNode || !toNode) throw new InputError('a range needs from and to, as in { from: 1, to: 8, times: 2 }');
  if (stepNode && timesNode) throw mistakeAt(timesNode.place, 'a range has step or times, not both');

  const [from, to] = [numberOf(fromNode, 'from'), numberOf(toNode, 'to')];
  if (to < from) throw mistakeAt(toNode.place, `a range runs upwards, but to (${to}) is less than from (${from})`);
  if (stepNode || !(timesNode || setting.powerOfTwo)) {
    const step = stepNode ? numberOf(stepNode, 'step') : 1;
    if (step <= 0) throw mistakeAt((stepNode ?? node).place, `step must be more than 0, not ${step}`);
    return evenRun((to - from) / step, (index) => from + index * step);
  }
  const times = timesNode ? numberOf(timesNode, 'times') : 2;
  if (times <= 1) throw mistakeAt((timesNode ?? node).place, `times must be more than 1, not ${times}`);
  if (from <= 0) throw mistakeAt(fromNode.place, `a range that multiplies must start above 0, not at ${from}`);
  return evenRun(Math.log(to / from) / Math.log(times), (index) => from * times ** index);
}

/** The values in the order written. If any is mistaken, there are none. */
export function readValues(node: YamlNode, axis: AxisSetting, mistakes: Mistakes): SettingValue[] {
  const items = itemsOf(node);
  if (items.length === 0) throw new InputError(`${axis.name} has no values; give one, a list or a range`);
  let count = 0;
  const lists = mistakes.attemptEach(items, (item) => {
    const run = item.kind === 'mapping' ? readRange(item, axis, mistakes) : { length: 1, at: () => writtenValue(item) };
    if (!run || count > MOST_AXIS_VALUES) return undefined;
    count += run.length;
    if (count > MOST_AXIS_VALUES) {
      throw new InputError(`${axis.name} has more than the limit of ${countOf(MOST_AXIS_VALUES, 'value')}`);
    }
    return Array.from({ length: run.length }, (_, index) => axis.read(run.at(index)));
  });
  return lists.length === items.length ? lists.flat() : [];
}
