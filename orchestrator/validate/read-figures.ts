// The numbers in a file of cases.
import { InputError } from '../../core-sim/input-error.ts';
import { foldName } from '../../core-sim/names.ts';
import { readNumber } from '../../core-sim/setting.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { itemsOf, keysFrom, Section, writtenValue, wrongShape } from '../yaml/read-nodes.ts';
import type { Reference } from './reference-case.ts';

const MOST_REPEATS = 10_000;

export function readPositive(node: YamlNode, what: string): number {
  const value = readNumber(writtenValue(node));
  if (value === undefined || value <= 0) throw wrongShape(node, what, 'a number above 0');
  return value;
}

export function readReference(node: YamlNode, what: string, mistakes: Mistakes): Reference {
  if (node.kind !== 'mapping') return readPositive(node, what);
  const bounds = new Section(node, what, keysFrom(['atLeast', 'atMost']), mistakes);
  if (bounds.isSound && !bounds.get('atLeast') && !bounds.get('atMost')) {
    throw new InputError(`the bounds of ${what} need atLeast, atMost or both`);
  }
  const [atLeast, atMost] = [bounds.read('atLeast', readPositive), bounds.read('atMost', readPositive)];
  if ((atLeast ?? 0) > (atMost ?? Infinity)) throw new InputError('atLeast is more than atMost');
  return { atLeast, atMost };
}

/** As a fraction. The percent sign is required, since a bare 0.1 could mean either. */
export function readTolerance(node: YamlNode, what: string): number | 'shown' {
  const text = node.kind === 'scalar' ? node.text.trim() : '';
  if (foldName(text) === 'shown') return 'shown';
  const percent = foldName(text) === 'exact' ? 0 : readNumber(/^(.*)%$/.exec(text)?.[1]);
  if (percent === undefined || percent < 0) throw wrongShape(node, what, 'a percentage such as 5%, exact or shown');
  return percent / 100;
}

/** A case may also have no limit of its own, and count only toward the mean. */
export function readCaseTolerance(node: YamlNode, what: string, hasMean: boolean): number | 'shown' {
  if (node.kind !== 'scalar' || foldName(node.text.trim()) !== 'mean') return readTolerance(node, what);
  if (!hasMean) throw new InputError('a tolerance of mean needs a meanTolerance for the file');
  return Infinity;
}

export function readRepeats(node: YamlNode): [number, number] {
  const counts = itemsOf(node).map((item) => readPositive(item, 'a count of repeats'));
  const [fewer, more] = counts;
  if (counts.length !== 2 || !counts.every(Number.isInteger) || fewer >= more || more > MOST_REPEATS) {
    throw new InputError(`repeats must be two rising whole numbers up to ${MOST_REPEATS}, such as [24, 48]`);
  }
  return [fewer, more];
}
