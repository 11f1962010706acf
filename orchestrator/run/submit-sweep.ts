import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { digestData } from '../../prisma/digest.ts';
import type { Database } from '../../prisma/open-store.ts';
import type { NewDesign } from '../../prisma/store/add-designs.ts';
import { findOrCreateSweep } from '../../prisma/store/create-sweep.ts';
import { startSweep } from '../../prisma/store/start-sweep.ts';
import { addWorkloads } from '../../prisma/store/workloads.ts';
import { type Fingerprints, kernelsIn } from '../../workers/fingerprints.ts';
import { costsOf } from '../costs/sweep-costs.ts';
import type { Plan } from '../plan/plan.ts';
import { designsLeft } from '../search/search-plan.ts';
import { storeLists } from '../search/stored-lists.ts';
import { DesignEncoder } from './encode-designs.ts';
import { loadSweep, type Sweep } from './sweep.ts';

export interface SubmitOptions {
  readonly fingerprints: Fingerprints;
  /** Makes a new sweep that reuses no result. */
  readonly fresh?: boolean;
}

/** Larger chunks are hardly quicker, and their garbage lasts long enough to grow the heap. */
const POINTS_PER_CHUNK = 1000;

/** Hashing a million points takes seconds, so it pauses this often to let a signal or a request be heard. */
const DESIGNS_PER_PAUSE = 5000;

/** Plans are the same sweep when their names, points and baselines are, however their files are written. */
async function sweepKey(
  plan: Plan,
  encoder: DesignEncoder,
  simulator: string,
  ofSearch: readonly unknown[],
): Promise<string> {
  const designs = createHash('sha256');
  let count = 0;
  for (const design of plan.designs()) {
    designs.update(encoder.identify(design));
    if (++count % DESIGNS_PER_PAUSE === 0) await setImmediate();
  }
  const { name, axes, benchmarks, baseline } = plan;
  const bases = plan.bases.map(({ machine }) => machine);
  return digestData([simulator, name, axes, bases, benchmarks, baseline, designs.digest('hex'), ...ofSearch]);
}

function* chunksOf(plan: Plan, encoder: DesignEncoder): Generator<NewDesign[]> {
  let chunk: NewDesign[] = [];
  let points = 0;
  for (const design of plan.designs()) {
    chunk.push(encoder.encode(design));
    points += design.points.length;
    if (points < POINTS_PER_CHUNK) continue;
    yield chunk;
    [chunk, points] = [[], 0];
  }
  yield chunk;
}

/** Stores a plan unless the store has the same sweep, and starts or resumes it. Its pending points then await work. */
export async function submitSweep(database: Database, plan: Plan, options: SubmitOptions): Promise<Sweep> {
  const { fingerprints, fresh = false } = options;
  const { simulator } = fingerprints;
  const encoder = new DesignEncoder(plan, fingerprints);
  const { pointLists, ...rest } = plan;
  const { search } = plan;
  const storedLists = pointLists && storeLists(pointLists, (workload) => encoder.hash(workload));
  // Costs decide which designs a search goes on to choose.
  const key = await sweepKey(plan, encoder, simulator, search ? [search, storedLists, costsOf(plan)] : []);
  const unchosen = search && designsLeft(search, [...plan.designs()].length) * search.pointsPerDesign;
  await addWorkloads(database, encoder.workloads);
  const kernels = kernelsIn(encoder.workloads.keys(), fingerprints);
  // JSON leaves out the plan's `designs`, which is a function.
  const sweep = { key, name: plan.name, definition: { ...rest, storedLists }, unchosen, simulator, kernels, fresh };
  const id = await findOrCreateSweep(database, sweep, chunksOf(plan, encoder));
  const counts = await startSweep(database, id);
  return { ...(await loadSweep(database, id)), counts };
}
