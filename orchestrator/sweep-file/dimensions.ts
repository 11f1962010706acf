// Axes multiply, except those that `together` pairs.
import { InputError } from '../../core-sim/input-error.ts';
import { matchName, unknownName } from '../../core-sim/names.ts';
import { mistakeAt, type Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { itemsOf, readText } from '../yaml/read-nodes.ts';
import type { Dimension, WrittenAxis } from './sweep-file.ts';

/** The first values of the axes side by side, then the second, and so on. A repeated row counts once. */
export function dimensionOf(axes: readonly WrittenAxis[]): Dimension {
  const rows = axes[0].values.map((_, index) =>
    Object.fromEntries(axes.map(({ name, values }) => [name, values[index]])),
  );
  return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
}

function readGroup(items: readonly YamlNode[], axes: readonly WrittenAxis[], taken: Set<string>): WrittenAxis[] {
  const names = axes.map(({ name }) => name);
  const group = items.map((item) => {
    const written = readText(item, 'an axis in together');
    const name = matchName(written, names);
    if (name === undefined)
      throw mistakeAt(item.place, `together pairs axes under sweep: ${unknownName('axis', written, names)}`);
    if (taken.has(name)) throw mistakeAt(item.place, `${name} stands in together twice`);
    taken.add(name);
    return axes[names.indexOf(name)];
  });
  if (group.length < 2) throw new InputError('together takes groups of two or more axes, as in [[vlen, lanes]]');
  // An axis with no values has been reported already.
  if (new Set(group.map(({ values }) => values.length).filter(Boolean)).size > 1) {
    const lengths = group.map(({ name, values }) => `${name} has ${values.length}`).join(', ');
    throw new InputError(`axes that go together need the same number of values, but ${lengths}`);
  }
  return group;
}

/** In the order of each one's first axis. */
export function readDimensions(
  axes: readonly WrittenAxis[],
  together: YamlNode | undefined,
  mistakes: Mistakes,
): Dimension[] {
  const items = itemsOf(together);
  const isOneGroup = together && items.length > 0 && items.every(({ kind }) => kind === 'scalar');
  const taken = new Set<string>();
  const groups = mistakes.attemptEach(isOneGroup ? [together] : items, (node) => readGroup(itemsOf(node), axes, taken));
  const factors = new Set(axes.map((axis) => groups.find((group) => group.includes(axis)) ?? [axis]));
  return [...factors].map(dimensionOf);
}
