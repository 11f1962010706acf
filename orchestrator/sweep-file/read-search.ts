// `search`: how to choose among more designs than can be simulated.
import { readOneOf } from '../../core-sim/names.ts';
import { type NumberSetting, readSetting } from '../../core-sim/setting.ts';
import { compileConstraints } from '../front/constraints.ts';
import { DEFAULT_OBJECTIVES, readObjectives } from '../front/measures.ts';
import { searchMethods } from '../search/search-plan.ts';
import { mistakeAt } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { itemsOf, keysFrom, readText, Section, writtenValue } from '../yaml/read-nodes.ts';
import { searchKeys } from './keys.ts';
import { readExpression } from './read-filters.ts';
import type { SweepContext } from './read-points.ts';
import type { WrittenSearch } from './sweep-file.ts';

export const searchNumbers = {
  budget: {
    type: 'integer',
    default: 200,
    min: 1,
    max: 100_000,
    unit: 'designs',
    meaning: 'How many designs to simulate, the baseline among them.',
  },
  seed: {
    type: 'integer',
    default: 1,
    min: 0,
    max: 2 ** 32 - 1,
    unit: '',
    meaning: 'The same seed gives the same designs.',
  },
} as const satisfies Record<string, NumberSetting>;

export function readSearch(node: YamlNode, { machines, mistakes }: SweepContext): WrittenSearch {
  const search = new Section(node, 'search', keysFrom(searchKeys), mistakes);
  const number = (name: keyof typeof searchNumbers): number =>
    search.read(name, (value) => Number(readSetting(name, searchNumbers[name], writtenValue(value)))) ??
    searchNumbers[name].default;
  const objectives = search.read('objectives', (list) => {
    if (itemsOf(list).length === 0) throw mistakeAt(list.place, 'objectives is empty; name one, as in [cycles, area]');
    return mistakes.attemptEach(itemsOf(list), (item) => readObjectives([readText(item, 'an objective')])).flat();
  });
  const constraints = mistakes.attemptEach(itemsOf(search.get('constraints')), (item) =>
    readExpression(item, (text) => compileConstraints(text, machines)),
  );
  return {
    place: (search.get('constraints') ?? node).place,
    value: {
      method: search.read('method', (value, key) => readOneOf(key, readText(value, key), searchMethods)) ?? 'guided',
      objectives: [...new Set(objectives ?? DEFAULT_OBJECTIVES)],
      constraints: constraints.flat().map(({ text }) => text),
      budget: number('budget'),
      seed: number('seed'),
    },
  };
}
