import { expect, test } from 'vitest';
import { doneIn, faultWith, fingerprints, madeUpPlan, runMadeUp } from '../../tests/support/made-up-sweep.ts';
import { usePostgres } from '../../tests/support/postgres.ts';
import { submitSweep } from '../run/submit-sweep.ts';
import { sweepAsCsv } from './csv.ts';
import { sweepAsJson } from './json.ts';
import { writePieces } from './write-pieces.ts';

const postgres = usePostgres();

async function textOf(pieces: AsyncIterable<string>) {
  let text = '';
  await writePieces(pieces, async (more) => (text += more));
  return text;
}

test('any text survives the store and JSON, and none of it can reach a terminal raw', async () => {
  const { database } = await postgres.newStore();
  const odd = 'a\0b \ud800 \\u0000 "\' \x1b[2J \x9b \u202e \r\n é😀';
  const plan = madeUpPlan({
    name: odd,
    axes: { lanes: [1, 2, 4] },
    kernels: { [odd]: ['scalar'] },
    whySkipped: ({ lanes }) => (lanes === 4 ? odd : undefined),
  });
  const sweep = await runMadeUp(database, plan, ({ lanes }) => (lanes === 1 ? doneIn(2 ** 40, odd) : faultWith(odd)));
  const text = await textOf(sweepAsJson(database, sweep));
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);

  const { name, counts, points } = JSON.parse(text);
  const point = {
    kernel: odd,
    variant: 'scalar',
    with: {},
    estimates: expect.objectContaining({ area: expect.any(Number) }),
  };
  expect([name, counts]).toEqual([odd, { total: 3, simulated: 1, reused: 0, skipped: 1, failed: 1 }]);
  expect(points).toEqual([
    {
      ...point,
      parameters: { lanes: 1 },
      status: 'done',
      speedup: 1,
      ...(doneIn(2 ** 40, odd) as { result: object }).result,
    },
    { ...point, parameters: { lanes: 2 }, status: 'failed', reason: odd },
    { ...point, parameters: { lanes: 4 }, status: 'skipped', reason: odd },
  ]);
});

test('CSV has a line for each point, and a name that looks like a formula stays text', async () => {
  const { database } = await postgres.newStore();
  const plan = madeUpPlan({ axes: { dualIssue: [false, true] }, kernels: { '=1+1': ['scalar'], 'a;@b': ['-x'] } });
  const sweep = await runMadeUp(database, plan, ({ issueWidth }, { variant }) =>
    variant === 'scalar' ? 300 / issueWidth : faultWith('+one, "two"\nthree'),
  );
  const { points } = JSON.parse(await textOf(sweepAsJson(database, sweep)));
  const names = ['area', 'time', 'energy', 'power', 'operationsPerJoule'];
  const costs = (point: number) => names.map((name) => points[point].estimates[name]).join();
  expect((await textOf(sweepAsCsv(database, sweep))).split('\n')).toEqual([
    `kernel,variant,dualIssue,status,speedup,cycles,instructions,exitCode,verified,reason,estimates.${names.join(',estimates.')},stalls.issue`,
    `'=1+1,scalar,false,done,1,300,1,0,,,${costs(0)},300`,
    `"a;@b",'-x,false,failed,,,,,,"'+one, ""two""\\u000athree",${costs(1)},`,
    `'=1+1,scalar,true,done,2,150,1,0,,,${costs(2)},150`,
    `"a;@b",'-x,true,failed,,,,,,"'+one, ""two""\\u000athree",${costs(3)},`,
    '',
  ]);
});

test('a sweep of many pages gives each point once, in order, whether it has finished or not', async () => {
  const { database } = await postgres.newStore();
  const btbEntries = Array.from({ length: 2001 }, (_, index) => index + 1);
  const plan = madeUpPlan({ axes: { btbEntries } });
  const waiting = JSON.parse(await textOf(sweepAsJson(database, await submitSweep(database, plan, { fingerprints }))));
  expect(waiting.counts).toMatchObject({ total: 2001, simulated: 0, pending: 2001 });

  const sweep = await runMadeUp(database, plan, (machine) => machine.btbEntries);
  const { points } = JSON.parse(await textOf(sweepAsJson(database, sweep)));
  expect(points.map(({ cycles }: { cycles: number }) => cycles)).toEqual(btbEntries);
});
