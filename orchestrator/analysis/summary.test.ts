import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Settings } from '../../core-sim/setting.ts';
import { faultWith, madeUpPlan, runMadeUp } from '../../tests/support/made-up-sweep.ts';
import { query, usePostgres } from '../../tests/support/postgres.ts';
import { summarise } from './summary.ts';
import type { View } from './view.ts';

const postgres = usePostgres();

const near = (value: number) => expect.closeTo(value, 9);
const geometricMean = (values: number[]) => values.reduce((product, value) => product * value) ** (1 / values.length);

test('a score is the geometric mean of the fastest variants, and of equal ones the leaner design leads', async () => {
  const { database } = await postgres.newStore();
  const plan = madeUpPlan({
    axes: { readPorts: [4, 2], lanes: [1, 2] },
    kernels: { a: ['scalar', 'rvv'], b: ['scalar', 'rvv'] },
  });
  // Two lanes give `a` 800 / 100 with rvv. The rvv variant of `b` loses to its scalar one, at 1.
  const sweep = await runMadeUp(database, plan, ({ lanes }, { kernel, variant }) =>
    variant === 'scalar' ? 800 : kernel === 'a' ? 200 / lanes : 900,
  );
  const { best } = await summarise(database, sweep);
  expect(best.map(({ parameters, score }) => [parameters.readPorts, parameters.lanes, score])).toEqual([
    [2, 2, near(Math.sqrt(8))],
    [4, 2, near(Math.sqrt(8))],
    [2, 1, near(2)],
    [4, 1, near(2)],
  ]);
  expect(best[0].fastest.map(({ variant, speedup }) => [variant, speedup])).toEqual([
    ['rvv', 8],
    ['scalar', 1],
  ]);
});

test('an effect uses matched pairs only, so a value that exists only on fast designs gets no credit for them', async () => {
  const { database } = await postgres.newStore();
  const plan = madeUpPlan({
    axes: { vlen: [128, 256], lanes: [1, 2] },
    whySkipped: ({ vlen, lanes }) => (vlen === 128 && lanes === 2 ? 'too wide' : undefined),
  });
  const sweep = await runMadeUp(database, plan, ({ vlen }) => (vlen === 128 ? 1000 : 100));
  const { effects, reasons } = await summarise(database, sweep);
  expect(effects[1]).toMatchObject({ axis: 'lanes', designs: 2, values: [{ overFirst: { speedup: 1, pairs: 1 } }] });
  expect(reasons).toEqual([{ status: 'skipped', reason: 'too wide', points: 1, benchmarks: [0] }]);
});

test("a kernel without the baseline's variant uses its first that runs, but a failed baseline is not replaced", async () => {
  const { database } = await postgres.newStore();
  const plan = madeUpPlan({
    kernels: { has: ['scalar', 'rvv'], lacks: ['xime', 'scalar'], fails: ['scalar', 'rvv'] },
    baseline: { variant: 'rvv' },
    whySkipped: (_, { variant }) => (variant === 'xime' ? 'no such extension' : undefined),
  });
  const sweep = await runMadeUp(database, plan, (_, { kernel, variant }) =>
    variant === 'scalar' ? 10 : kernel === 'fails' ? faultWith('a trap') : 5,
  );
  const { baseline, scored } = await summarise(database, sweep);
  expect(baseline.points).toEqual([
    { variant: 'rvv', cycles: 5 },
    { variant: 'scalar', cycles: 10 },
    { variant: 'rvv', cycles: null },
  ]);
  expect(scored).toEqual([0, 1]);
});

test('a design is not compared on a kernel while one of its variants is pending', async () => {
  const { database, url } = await postgres.newStore();
  const plan = madeUpPlan({ axes: { lanes: [1, 2, 4] }, kernels: { a: ['scalar', 'rvv'] } });
  const sweep = await runMadeUp(database, plan, ({ lanes }, { variant }) => (variant === 'rvv' ? 400 / lanes : 800));
  await query(url, `UPDATE "Point" SET status = 'pending', cycles = NULL WHERE design = 2 AND variant = 1`);
  const { best, effects } = await summarise(database, sweep);
  expect(best.map(({ parameters }) => parameters.lanes)).toEqual([2, 1]);
  expect(effects[0].values).toMatchObject([{ value: 2, overFirst: { speedup: near(2) } }]);
});

test('a view that names what the sweep lacks is refused', async () => {
  const { database } = await postgres.newStore();
  const where = ({ vlen, lanes }: Settings) => vlen === 128 || lanes === 1;
  const sweep = await runMadeUp(database, madeUpPlan({ axes: { vlen: [128, 256], lanes: [1, 2] }, where }), () => 1);
  const refusal = (view: View) => expect(summarise(database, sweep, view)).rejects;
  await refusal({ axes: { lane: [1] } }).toThrow('unknown axis "lane"; did you mean "lanes"?');
  await refusal({ axes: { lanes: [3] } }).toThrow('unknown lanes "3"');
  await refusal({ kernels: ['gemm'] }).toThrow('unknown kernel "gemm"');
  await refusal({ baseline: { parameters: { vlen: 256, lanes: 2 } } }).toThrow(
    'vlen=256 lanes=2 is no design of this sweep',
  );
});

const axes = { vlen: [512, 128, 256], lanes: [1, 2, 4], readPorts: [2, 4] };
const kernels = ['a', 'b', 'c'];
const variants = ['scalar', 'rvv'];
const grid = [...madeUpPlan({ axes }).designs()].map(({ parameters }) => parameters);
const label = ({ vlen, lanes, readPorts }: Settings, kernel: string, variant: string) =>
  [vlen, lanes, readPorts, kernel, variant].join();
const labels = grid.flatMap((design) =>
  kernels.flatMap((kernel) => variants.map((variant) => label(design, kernel, variant))),
);

type Table = Record<string, number | 'skipped' | 'failed'>;

/** Each compared design's score, straight from the definitions. */
function plainScores(table: Table, view: Required<View>) {
  const base = (kernel: string) => {
    const tried = [view.baseline.variant!, ...variants].map(
      (variant) => table[label(view.baseline.parameters!, kernel, variant)],
    );
    return tried.find((entry) => entry !== 'skipped');
  };
  const speedup = (design: Settings, kernel: string) =>
    Math.max(
      0,
      ...view.variants.map((variant) => Number(base(kernel)) / Number(table[label(design, kernel, variant)]) || 0),
    );
  const compared = grid
    .filter((design) => Object.entries(view.axes).every(([name, values]) => values.includes(design[name])))
    .filter((design) => view.kernels.some((kernel) => speedup(design, kernel) > 0));
  const common = view.kernels.filter((kernel) => compared.every((design) => speedup(design, kernel) > 0));
  return new Map(
    common.length === 0
      ? []
      : compared.map((design) => [design, geometricMean(common.map((kernel) => speedup(design, kernel)))]),
  );
}

function plainEffects(scores: Map<Settings, number>) {
  return Object.entries(axes).flatMap(([axis, all]) => {
    const having = (value: number) => [...scores].filter(([design]) => design[axis] === value);
    const alike = (left: Settings, right: Settings) =>
      Object.keys(axes).every((name) => name === axis || left[name] === right[name]);
    function paired(from: number, to: number, withRange: boolean) {
      const ratios = having(from).flatMap(([left, before]) =>
        having(to).flatMap(([right, after]) => (alike(left, right) ? [after / before] : [])),
      );
      if (ratios.length === 0) return undefined;
      const range = withRange && { least: near(Math.min(...ratios)), most: near(Math.max(...ratios)) };
      return { speedup: near(geometricMean(ratios)), pairs: ratios.length, ...range };
    }
    const present = all.filter((value) => having(value).length > 0);
    const [first, ...later] = present;
    const values = later.map((value, before) => ({
      value,
      overFirst: paired(first, value, true),
      overPrevious: paired(present[before], value, false),
    }));
    return later.length === 0 ? [] : [{ axis, first, designs: having(first).length, values }];
  });
}

const someOf = <Item>(items: Item[]) => fc.oneof(fc.constant(items), fc.subarray(items, { minLength: 1 }));
const entries = fc.oneof(
  { weight: 14, arbitrary: fc.integer({ min: 50, max: 5000 }) },
  fc.constantFrom('skipped', 'failed'),
);
const views = fc.record({
  axes: fc.record({ vlen: someOf(axes.vlen), lanes: someOf(axes.lanes) }),
  kernels: someOf(kernels),
  variants: someOf(variants),
  baseline: fc.record({ parameters: fc.constantFrom(...grid), variant: fc.constantFrom(...variants) }),
});

test('under any view, scores and effects equal a plain calculation', async () => {
  const { database } = await postgres.newStore();
  const tables = fc.tuple(fc.tuple(...labels.map(() => entries)), fc.subarray(grid, { maxLength: 6 }));
  let effectsChecked = 0;
  const property = fc.asyncProperty(
    tables,
    fc.array(views, { minLength: 8 }),
    async ([drawn, unbuildable], someViews) => {
      const table: Table = Object.fromEntries(labels.map((name, index) => [name, drawn[index]]));
      for (const design of unbuildable)
        for (const name of labels) if (name.startsWith(label(design, '', '').slice(0, -1))) table[name] = 'skipped';
      const plan = madeUpPlan({
        axes,
        kernels: Object.fromEntries(kernels.map((kernel) => [kernel, variants])),
        whySkipped: (machine, { kernel, variant }) =>
          table[label(machine, kernel, variant)] === 'skipped' ? 'no' : undefined,
      });
      const sweep = await runMadeUp(
        database,
        plan,
        (machine, { kernel, variant }) => Number(table[label(machine, kernel, variant)]) || faultWith('no'),
        { fresh: true },
      );

      for (const view of someViews) {
        const { best, effects } = await summarise(database, sweep, view);
        const scores = plainScores(table, view);
        const ranked = [...scores.values()].sort((left, right) => right - left);
        expect(best.map(({ score }) => score)).toEqual(ranked.slice(0, 10).map(near));
        for (const { parameters, score } of best) expect([...scores]).toContainEqual([parameters, near(score)]);
        expect(effects).toEqual(plainEffects(scores));
        effectsChecked += effects.length;
      }
    },
  );
  await fc.assert(property, { numRuns: 6, endOnFailure: true });
  expect(effectsChecked).toBeGreaterThan(40);
});

test('weights decide the ranking, the scores and the effects', async () => {
  const { database } = await postgres.newStore();
  const kernels = { a: ['scalar'], b: ['scalar'], fails: ['scalar'] };
  const plan = madeUpPlan({ axes: { lanes: [1, 2] }, kernels, weights: { a: 1.5, b: 0.5, fails: 9 } });
  // Two lanes make `a` twice as fast, and `b` four times as slow: (2^1.5 * 4^-0.5)^(1/2). Unweighted, they would lose.
  const sweep = await runMadeUp(database, plan, ({ lanes }, { kernel }) =>
    lanes === 1 ? 100 : ({ a: 50, b: 400 }[kernel] ?? faultWith('bad address')),
  );
  const { best, effects } = await summarise(database, sweep);
  expect(best.map(({ parameters, score }) => [parameters.lanes, score])).toEqual([
    [2, near(2 ** 0.25)],
    [1, near(1)],
  ]);
  expect(effects[0].values[0].overFirst?.speedup).toEqual(near(2 ** 0.25));
});
