import type { Outcome, SimulationResult } from '../../core-sim/result.ts';
import { digestData } from '../digest.ts';
import type { Queries } from '../open-store.ts';
import { toStoredText } from './stored-text.ts';

type Printed = Pick<SimulationResult, 'stdout' | 'stderr'>;

/** What a Result row keeps of a SimulationResult as JSON. */
export type Measures = Omit<SimulationResult, 'cycles' | keyof Printed>;

async function saveOutput(database: Queries, printed: Printed): Promise<string> {
  const [stdout, stderr] = [toStoredText(printed.stdout), toStoredText(printed.stderr)];
  const hash = digestData([stdout, stderr]);
  await database.$executeRaw`
    INSERT INTO "Output" (hash, stdout, stderr) VALUES (${hash}::uuid, ${stdout}, ${stderr}) ON CONFLICT DO NOTHING`;
  return hash;
}

/** Stores outcomes by their result keys, over any that are there. */
export async function saveResults(database: Queries, outcomes: ReadonlyMap<string, Outcome>): Promise<void> {
  const rows: object[] = [];
  let output: (Printed & { hash: string }) | undefined;
  for (const [key, outcome] of outcomes) {
    if (outcome.status === 'failed') {
      rows.push({ key, faultKind: outcome.fault.kind, reason: toStoredText(outcome.fault.message) });
      continue;
    }
    const { cycles, stdout, stderr, ...measures } = outcome.result;
    if (output?.stdout !== stdout || output.stderr !== stderr) {
      output = { stdout, stderr, hash: await saveOutput(database, { stdout, stderr }) };
    }
    rows.push({ key, cycles, measures, outputHash: output.hash });
  }
  // Writers that share keys take them in one order, so they cannot deadlock.
  await database.$executeRaw`
    INSERT INTO "Result" SELECT * FROM json_populate_recordset(NULL::"Result", ${JSON.stringify(rows)}::json) ORDER BY key
    ON CONFLICT (key) DO UPDATE
    SET (cycles, measures, "outputHash", "faultKind", reason) =
        (excluded.cycles, excluded.measures, excluded."outputHash", excluded."faultKind", excluded.reason)`;
}
