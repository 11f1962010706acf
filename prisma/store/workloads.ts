import type { Workload } from '../../core-sim/workload.ts';
import type { Queries } from '../open-store.ts';

/** One statement carries about this many characters of workloads: thousands of kernels, or one large ELF file. */
const CHARACTERS_PER_INSERT = 1_000_000;

/** Stores those that are new. `hashes` gives the hash of each. */
export async function addWorkloads(database: Queries, hashes: ReadonlyMap<Workload, string>): Promise<void> {
  // Writers that share workloads take them in one order, so they cannot deadlock.
  const sorted = [...hashes].sort(([, left], [, right]) => (left < right ? -1 : 1));
  let data: { hash: string; content: string }[] = [];
  let characters = 0;
  for (const [at, [workload, hash]] of sorted.entries()) {
    const content = JSON.stringify(workload);
    data.push({ hash, content });
    characters += content.length;
    if (characters < CHARACTERS_PER_INSERT && at < sorted.length - 1) continue;
    await database.workload.createMany({ data, skipDuplicates: true });
    [data, characters] = [[], 0];
  }
}

export async function readWorkload(database: Queries, hash: string): Promise<Workload> {
  const { content } = await database.workload.findUniqueOrThrow({ where: { hash } });
  return JSON.parse(content) as Workload;
}

/** What a point runs. A skipped point has nothing. */
export async function readPointWorkload(
  database: Queries,
  sweepId: string,
  index: number,
): Promise<Workload | undefined> {
  const where = { sweepId_index: { sweepId, index } };
  const { workloadHash } = await database.point.findUniqueOrThrow({ where, select: { workloadHash: true } });
  return workloadHash === null ? undefined : readWorkload(database, workloadHash);
}

export type WorkloadReader = (hash: string) => Promise<Workload>;

/** Remembers the latest workload, since jobs come in order of execution and a program may be megabytes long. */
export function workloadReader(database: Queries): WorkloadReader {
  let latest: { hash: string; workload: Workload } | undefined;
  return async (hash) => {
    if (latest?.hash !== hash) latest = { hash, workload: await readWorkload(database, hash) };
    return latest.workload;
  };
}
