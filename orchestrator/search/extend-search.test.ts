import { expect, test } from 'vitest';
import type { Database, Store } from '../../prisma/open-store.ts';
import { cancelSweep } from '../../prisma/store/cancel-sweep.ts';
import { readCoordinates } from '../../prisma/store/read-design.ts';
import { fingerprints, madeUpSimulator, type Oracle } from '../../tests/support/made-up-sweep.ts';
import { planOf } from '../../tests/support/plans.ts';
import { usePostgres } from '../../tests/support/postgres.ts';
import { silentLog } from '../../workers/log.ts';
import { DEFAULT_TIMINGS } from '../../workers/timings.ts';
import { Worker } from '../../workers/worker.ts';
import { readReport } from '../report/read-report.ts';
import { submitSweep } from '../run/submit-sweep.ts';
import { loadSweep } from '../run/sweep.ts';
import { extendSearch } from './extend-search.ts';

const postgres = usePostgres();

const sweepWith = (search: string) => `
sweep: { vlen: [256, 512], lanes: [1, 2, 4, 8], mulLatency: { from: 1, to: 50 }, readPorts: { from: 2, to: 9 } }
kernels: [{ name: gemm, variants: rvv, with: { n: 4 } }]
search: ${search}`;

const oracle: Oracle = ({ lanes, mulLatency, readPorts }) => Math.round(8000 / lanes + (100 * mulLatency) / readPorts);

async function submit({ database }: Store, search: string) {
  return (await submitSweep(database, await planOf(sweepWith(search)), { fingerprints })).id;
}

async function work(
  store: Store,
  sweepId: string,
  { workers = 1, simulate = oracle, signal = new AbortController().signal } = {},
) {
  const context = {
    store,
    build: fingerprints,
    log: silentLog,
    timings: DEFAULT_TIMINGS,
    simulator: madeUpSimulator(simulate),
    only: { sweepId, onProgress() {} },
    extendSearch: (database: Database, id: string) => extendSearch(database, id, fingerprints),
  };
  await Promise.all(Array.from({ length: workers }, () => new Worker(context).work(signal)));
  return { ...(await loadSweep(store.database, sweepId)), designs: await readCoordinates(store.database, sweepId) };
}

test('a search chooses the same designs with more workers, after a stop, and from stored results', async () => {
  const search = '{ objectives: [cycles, energy], budget: 60, seed: 3 }';
  const [store, other] = [await postgres.newStore(), await postgres.newStore()];
  const alone = await work(store, await submit(store, search));
  expect(alone).toMatchObject({ counts: { total: 60, done: 60, pending: 0 }, finishedAt: expect.any(Date) });

  const stop = new AbortController();
  let simulated = 0;
  const simulate: Oracle = (...point) => (++simulated === 25 && stop.abort(), oracle(...point));
  const stopped = await work(other, await submit(other, search), { simulate, signal: stop.signal });
  expect(stopped).toMatchObject({ designCount: 33, counts: { total: 60 }, finishedAt: null });
  expect((await work(other, await submit(other, search), { workers: 3 })).designs).toEqual(alone.designs);

  const longer = await work(store, await submit(store, search.replace('60', '70')));
  expect(longer.designs.slice(0, 60)).toEqual(alone.designs);
  expect(longer.counts).toMatchObject({ done: 70, reused: 60 });
});

test('a search can be cancelled between rounds, ends with its space, and says what nothing met', async () => {
  const store = await postgres.newStore();
  const search = '{ budget: 99, constraints: [mulLatency == 1 and readPorts == 2, cycles < 1000] }';
  const id = await submit(store, search);
  expect(await cancelSweep(store.database, id)).toBe(true);
  expect((await work(store, id)).designCount).toBe(1);

  const sweep = await work(store, await submit(store, search));
  expect(sweep).toMatchObject({ id, counts: { total: 8, pending: 0 }, finishedAt: expect.any(Date) });
  expect((await readReport(store.database, sweep, 120)).join('\n')).toContain(
    'no design meets "cycles < 1000" among the 8 designs; cycles runs from 1050 to 8050',
  );
});
