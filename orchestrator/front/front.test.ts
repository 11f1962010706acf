import { beforeAll, expect, test } from 'vitest';
import { areaOf } from '../../core-sim/cost/area.ts';
import { energyOf } from '../../core-sim/cost/energy.ts';
import { resolveMachine } from '../../core-sim/machine/resolve.ts';
import { openStore, type Store } from '../../prisma/open-store.ts';
import { madeUpPlan, runMadeUp } from '../../tests/support/made-up-sweep.ts';
import { usePostgres } from '../../tests/support/postgres.ts';
import { scopeOf } from '../analysis/scope.ts';
import type { View } from '../analysis/view.ts';
import { defaultCosts } from '../costs/load-costs.ts';
import { describeBest } from '../report/front.ts';
import type { Sweep } from '../run/sweep.ts';
import { findBest } from './best.ts';
import { findFront } from './front.ts';
import { type DesignSummary, openQuestion, type WrittenQuestion } from './question.ts';

const postgres = usePostgres();
let store: Store;
let sweep: Sweep;

// With rvv, `wide` takes 1600 / lanes cycles; `flat` takes 100 whatever runs it. A larger BTB only costs area.
// Weighted 3 to 1, the mean is (1600 / lanes)^(3/4) * 100^(1/4) = 800 / lanes^(3/4).
beforeAll(async () => {
  store = await openStore(await postgres.newDatabase(), 'the test database');
  const plan = madeUpPlan({
    axes: { lanes: [1, 2, 4, 8], btbEntries: [64, 16], clockMHz: [500, 1000] },
    kernels: { wide: ['scalar', 'rvv'], flat: ['scalar'] },
    weights: { wide: 3 },
  });
  sweep = await runMadeUp(store.database, plan, ({ lanes }, { kernel, variant }) =>
    kernel === 'flat' ? 100 : variant === 'rvv' ? 1600 / lanes : 1600,
  );
  return () => store.close();
});

const areaWith = (lanes: number) => areaOf(resolveMachine({ lanes, btbEntries: 16 }), defaultCosts()).total;
const valuesOf = ({ parameters }: DesignSummary) => Object.values(parameters).join(' ');

async function ask(written: WrittenQuestion, view?: View) {
  const scope = await scopeOf(store.database, sweep, view);
  return [store.database, scope, await openQuestion(store.database, scope, written)] as const;
}
const frontOf = async (written: WrittenQuestion, view?: View) =>
  findFront(...(await ask(written, view)), { limit: Infinity, sample: 100 });
const bestOf = async (written: WrittenQuestion) => findBest(...(await ask(written)));

test("a suite's front weighs each kernel's fastest variant, and drops what only costs", async () => {
  const { designs, others, counts, importance } = await frontOf({});
  expect(designs.map(valuesOf)).toEqual(['8 16 1000', '4 16 1000', '2 16 1000', '1 16 1000']);
  expect([counts, others.length]).toEqual([{ compared: 16, feasible: 16, front: 4 }, 12]);
  const { cycles, speedup, time, area } = designs[1].measures;
  expect([cycles, speedup, time * 1e9, area]).toEqual(
    [800 / 4 ** 0.75, 4 ** 0.75, 800 / 4 ** 0.75, areaWith(4)].map((value) => expect.closeTo(value, 6)),
  );
  expect(importance[0]).toEqual({ axis: 'lanes', shares: [expect.closeTo(1), expect.closeTo(1, 1)] });
});

test('a front can be of one kernel, and of energy', async () => {
  const { designs } = await frontOf({ objectives: ['energy,time'] }, { kernels: ['flat'] });
  expect(designs.map(valuesOf)).toEqual(['1 16 1000']);
  const machine = resolveMachine({ lanes: 1, btbEntries: 16 });
  const run = { cycles: 100, instructions: 1, mix: { alu: 1 }, counters: {} };
  expect(designs[0].measures.energy).toBe(energyOf(run, machine, areaWith(1), defaultCosts()).total);
});

test('the best design meets the constraints, and each step up says what it buys and breaks', async () => {
  const limit = `area < ${Math.floor(areaWith(4))}`;
  const best = await bestOf({ where: [`${limit} and clockMHz < 600`] });
  expect([best.design, ...best.steps].map(valuesOf)).toEqual(['2 16 500', '4 16 500', '8 16 500']);
  expect(best.steps[0].breaks).toEqual([limit]);
  // 1 - 2^(-3/4) is 40.5%.
  expect(describeBest(sweep.definition, best, 120).join('\n')).toMatch(
    /Next step 40.5% fewer cycles, for .* more area.*\n.*lanes 2 → 4/,
  );
});

test('the smallest design for a speed has a step down, and the fastest of all has no step', async () => {
  const smallest = await bestOf({ objectives: ['area'], where: ['speedup >= 2'] });
  expect([smallest.design, smallest.steps[0]].map(({ parameters }) => parameters.lanes)).toEqual([4, 2]);
  expect((await bestOf({})).steps).toEqual([]);
});

test.each([
  [{ objectives: ['speed'] }, 'unknown objective "speed"; the objectives are cycles, time, area, energy'],
  [{ where: ['aera < 5'] }, 'in "aera < 5" at column 1: unknown measure or parameter "aera"; did you mean "area"?'],
  [
    { where: ['lanes > 1 and area < 5'] },
    /^no design meets "area < 5" among the 16 designs; area runs from [\d.]+ to [\d.]+ kGE$/,
  ],
  [
    { where: ['lanes == 1', 'cycles < 700'] },
    'no design meets "cycles < 700" among the 4 designs with "lanes == 1"; cycles runs from 800 to 800',
  ],
  [{ where: ['(lanes > 8 and lanes < 2)'] }, 'no design meets "(lanes > 8 and lanes < 2)" among the 16 designs'],
])('%j is refused with its cause', async (written, message) => {
  await expect(bestOf(written)).rejects.toThrow(message);
});
