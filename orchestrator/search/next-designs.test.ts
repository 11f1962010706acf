import { expect, test } from 'vitest';
import { mistakesOf, planOf } from '../../tests/support/plans.ts';
import { replaySearch, spaceOf } from '../../tests/support/replay-search.ts';
import { measuresFrom } from '../front/measures.ts';
import { countPoints } from '../plan/count-points.ts';
import { outlineOf, type SearchSettings } from './search-plan.ts';
import type { Candidate } from './search-space.ts';

const KERNELS = 'kernels: [{ name: gemm, with: { n: 4 } }]';

/** 10^12 designs. */
const HUGE = `${KERNELS}
sweep:
  mulLatency: { from: 1, to: 1000 }
  fpLatency: { from: 1, to: 1000 }
  divLatency: { from: 1, to: 1000 }
  readPorts: { from: 1, to: 25 }
  writePorts: { from: 1, to: 10 }
  lanes: [8, 4, 2, 1]
`;

/** Long multiplies and short floating-point operations are made out to be the fastest, so no corner is given away. */
function measure({ machine, area }: Candidate) {
  const cycles = (2000 - machine.mulLatency + machine.fpLatency) / machine.lanes;
  return measuresFrom({ cycles, area, energy: cycles * area }, machine, 1000);
}

async function search(text: string, changes?: Partial<SearchSettings>) {
  const plan = await planOf(text);
  return replaySearch(plan, spaceOf(plan, changes), measure);
}
const keysOf = (designs: readonly Candidate[]) => designs.map(({ key }) => key);

test('a huge space is counted without being listed', async () => {
  const plan = await planOf(`${HUGE}search: { budget: 50 }`);
  expect(outlineOf(plan)?.space).toBe(1e12);
  expect(countPoints(plan)).toMatchObject({ designs: 50, total: 100 });
});

test.each(['guided', 'random'] as const)(
  'a %s search follows from its seed, and a larger budget extends it',
  async (method) => {
    const keysWith = async (seed: number, budget: number) =>
      keysOf(await search(`${HUGE}search: {}`, { method, seed, budget }));
    const keys = await keysWith(7, 40);
    expect(new Set(keys).size).toBe(40);
    expect(await keysWith(7, 25)).toEqual(keys.slice(0, 25));
    expect((await keysWith(8, 10)).filter((key) => keys.includes(key))).toEqual([keys[0]]);
  },
);

test('guidance finds what chance does not, under a constraint that no early design meets', async () => {
  // With 8 lanes, that needs mulLatency - fpLatency > 960: about one design in 5,000.
  const text = `${HUGE}search: { objectives: area, constraints: cycles < 130, budget: 160 }`;
  const meets = async (method: SearchSettings['method']) =>
    (await search(text, { method })).some(({ measures }) => measures.cycles < 130);
  expect([await meets('guided'), await meets('random')]).toEqual([true, false]);
});

test('a search keeps to the filters and to what can be built, and ends when nothing is left', async () => {
  const designs = await search(`${KERNELS}
sweep: { vlen: [128, 256], lanes: [1, 2, 8], readPorts: [2, 4], writePorts: [1, 2], dualIssue: [off, on] }
together: [readPorts, writePorts]
where: not dualIssue or lanes > 1
exclude: [{ vlen: 256, lanes: 1 }, { lanes: 2, variant: scalar }]
search: { constraints: readPorts < 4 }`);
  expect(
    designs.map(({ parameters, points }) => `${Object.values(parameters).join(' ')}: ${points.length}`).sort(),
  ).toEqual([
    '128 1 2 1 false: 2',
    '128 2 2 1 false: 1',
    '128 2 2 1 true: 1',
    '256 2 2 1 false: 1',
    '256 2 2 1 true: 1',
    '256 8 2 1 false: 2',
    '256 8 2 1 true: 2',
  ]);
});

test('designs that few draws would hit are still found', async () => {
  const designs = await search(
    `${HUGE}search: { method: random, budget: 30, constraints: mulLatency + fpLatency < 5 }`,
  );
  expect(designs.map(({ machine }) => machine.mulLatency + machine.fpLatency < 5)).toEqual(Array(30).fill(true));
});

test.each([
  ['{ objectives: [cycles, size] }', '3:32: unknown objective "size"; the objectives are cycles, time, area, energy'],
  ['{ constraints: area < lane }', '3:31: unknown measure or parameter "lane"; did you mean "lanes"?'],
  ['{ constraints: area < 5 }', '3:24: no design meets "area < 5"; the smallest found has an area of '],
  ['{ budget: 0 }', '3:19: budget must be a whole number from 1 to 100000, not 0'],
  ['{ method: genetic }', '3:19: unknown method "genetic"; use one of: guided, random'],
  ['{}\nwhere: lanes > 2', '4:8: no design can be built, passes where and exclude, and runs a kernel'],
])('search: %s is a located mistake', async (section, message) => {
  expect(await mistakesOf(`${KERNELS}\nsweep: { lanes: [1, 2] }\nsearch: ${section}`)).toEqual([
    expect.stringContaining(`s.yaml:${message}`),
  ]);
});
