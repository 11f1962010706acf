// Judges a run against the accepted one, and adds it to the suite's history.
import type { Database } from '../../prisma/open-store.ts';
import { addRun, type NewRun } from '../../prisma/store/nightly/add-run.ts';
import type { AcceptedRun } from '../../prisma/store/nightly/read-runs.ts';
import type { BaselineFile } from './baseline-file.ts';
import { type ComparedPoint, compareRuns } from './compare.ts';
import { type Reference, type RunReport, type RunSummary, summariseChanges } from './run-report.ts';
import { type Measured, pointKey, type Snapshot } from './snapshot.ts';
import { countVerdicts, verdicts } from './verdicts.ts';

export interface RunIdentity {
  readonly suite: string;
  /** Names the time in a schedule that the run is for. */
  readonly night?: string;
  readonly threshold: number;
}

export interface RecordOptions extends RunIdentity {
  readonly sweep: string;
  readonly accept?: boolean;
  /** Takes the place of the store's accepted run, which is then neither read nor changed. */
  readonly baseline?: BaselineFile;
}

interface JudgedRun extends NewRun {
  readonly summary: RunSummary;
  readonly compared: readonly ComparedPoint[];
}

function judged(
  { suite, threshold }: RunIdentity,
  compared: readonly ComparedPoint[],
  outcome: Pick<RunSummary, 'status' | 'accepted' | 'comparedWith' | 'sweep' | 'error'>,
): JudgedRun {
  const ranAt = new Date();
  const found = { threshold, counts: countVerdicts(compared), changed: summariseChanges(compared) };
  return {
    ranAt,
    compared,
    summary: { suite, ranAt: ranAt.toISOString(), ...outcome, ...found },
    findings: compared.filter(({ verdict }) => verdict !== 'unchanged'),
    points: compared.map((point) => ({ point: pointKey(point), cycles: point.cycles, verdict: point.verdict })),
  };
}

function findReference(stored?: AcceptedRun, baseline?: BaselineFile): [Snapshot, Reference] | undefined {
  if (baseline) return baseline.snapshot && [baseline.snapshot, { file: baseline.path }];
  return stored && [stored.snapshot as Snapshot, { run: stored.id, ranAt: stored.ranAt.toISOString() }];
}

/** A first run is accepted unasked, so it must not excuse its own failures. */
function withoutFailures(snapshot: Snapshot): Snapshot {
  return { ...snapshot, points: snapshot.points.filter(({ failure }) => failure === undefined) };
}

function toReport(run: (JudgedRun & { id: number }) | undefined): RunReport | undefined {
  return run && { id: run.id, ...run.summary, points: run.compared };
}

/** Undefined if another process has recorded this night. */
export async function recordRun(
  database: Database,
  measured: Measured,
  options: RecordOptions,
): Promise<RunReport | undefined> {
  const { accept = false, baseline, sweep, threshold } = options;
  const run = await addRun(database, options, (stored): JudgedRun => {
    const [before, comparedWith] = findReference(stored, baseline) ?? [];
    const compared = compareRuns(measured, before, threshold);
    const status = !accept && compared.some(({ verdict }) => verdicts[verdict].failsRun) ? 'failed' : 'passed';
    const accepted = accept || !before;
    const result = judged(options, compared, { status, accepted, comparedWith, sweep });
    if (!accepted) return result;

    const snapshot = accept ? measured.snapshot : withoutFailures(measured.snapshot);
    if (!baseline) return { ...result, snapshot };
    baseline.write(snapshot);
    return result;
  });
  return toReport(run);
}

/** A night whose suite could not be simulated is a failed night, not a gap that nobody notices. */
export async function recordError(database: Database, run: RunIdentity, error: string): Promise<RunReport | undefined> {
  return toReport(await addRun(database, run, () => judged(run, [], { status: 'failed', accepted: false, error })));
}
