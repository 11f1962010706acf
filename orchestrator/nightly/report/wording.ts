// The sentences that every form of the report shares.
import type { Counts } from '../../../core-sim/result.ts';
import { benchmarkName } from '../../report/wording.ts';
import { countOf, formatCount, formatSettings, formatValue } from '../../terminal/format.ts';
import type { ComparedPoint, MachineChange } from '../compare.ts';
import type { RecordedRun, RunReport, RunSummary } from '../run-report.ts';
import type { PointName } from '../snapshot.ts';
import { type Verdict, verdictNames, verdicts } from '../verdicts.ts';

const MOST_LISTED = 4;

function listSome(items: readonly string[]): string {
  const rest = items.length > MOST_LISTED ? [`${items.length - MOST_LISTED} more`] : [];
  return [...items.slice(0, MOST_LISTED), ...rest].join(', ');
}

/** Such as "rvv lanes=2". */
export function describeRunOf({ variant, parameters }: PointName): string {
  return `${variant} ${formatSettings(parameters)}`.trimEnd();
}

export function describePoint(point: PointName): string {
  return `${benchmarkName(point)} ${describeRunOf(point)}`;
}

function growthOf({ cycles, acceptedCycles }: ComparedPoint): number {
  return cycles === undefined || acceptedCycles === undefined ? 0 : cycles / acceptedCycles - 1;
}

/** Such as "1,000 → 1,020 cycles (+2.0%)". One cycle in millions still shows two digits. */
export function describeCycles(point: ComparedPoint): string {
  const { cycles, acceptedCycles } = point;
  if (cycles === undefined) return acceptedCycles === undefined ? '' : `was ${countOf(acceptedCycles, 'cycle')}`;
  if (acceptedCycles === undefined || cycles === acceptedCycles) return countOf(cycles, 'cycle');
  const percent = growthOf(point) * 100;
  const digits = Math.abs(percent) >= 1 ? percent.toFixed(1) : percent.toPrecision(2);
  return `${formatCount(acceptedCycles)} → ${countOf(cycles, 'cycle')} (${percent > 0 ? '+' : ''}${digits}%)`;
}

function describeMachineChanges(changes: readonly MachineChange[]): string {
  return listSome(changes.map(({ parameter, from, to }) => `${parameter} ${formatValue(from)} → ${formatValue(to)}`));
}

/** The causes that moved the way the total did. */
function describeStalls(changes: Counts, grew: boolean): string {
  const moved = Object.entries(changes).filter(([, more]) => more > 0 === grew);
  const causes = (grew ? moved : moved.reverse()).map(
    ([cause, more]) => `${cause} ${grew ? '+' : ''}${formatCount(more)}`,
  );
  return causes.length > 0 ? `${grew ? 'grew' : 'shrank'}: ${listSome(causes)}` : '';
}

/** Why a point has its verdict, as far as the two runs show. */
export function explainPoint(point: ComparedPoint): string {
  const { changed, reason, stallChanges = {}, verdict, acceptedCycles } = point;
  const changes = [
    changed?.simulator && 'simulator',
    changed?.program && 'program',
    changed?.machine.length && `machine (${describeMachineChanges(changed.machine)})`,
  ].filter(Boolean);
  const parts = [
    verdict === 'improved' && acceptedCycles === undefined ? 'it no longer fails' : reason,
    changes.length > 0 && `changed: ${changes.join(', ')}`,
    describeStalls(stallChanges, growthOf(point) > 0),
  ];
  return parts.filter(Boolean).join('; ');
}

export function describeCounts({ counts }: RunSummary): string {
  const found = verdictNames.filter((verdict) => counts[verdict] > 0);
  return found.map((verdict) => `${formatCount(counts[verdict])} ${verdicts[verdict].words}`).join(', ') || 'none';
}

export function headline({ suite, id, status, accepted }: RecordedRun): string {
  return `${suite}: run ${id} ${status === 'passed' && accepted ? 'accepted' : status}`;
}

const formatTime = (time: string): string => `${time.slice(0, 16).replace('T', ' ')} UTC`;

function describeReference({ comparedWith }: RunSummary): string {
  if (!comparedWith) return 'nothing: this is the first run';
  return 'file' in comparedWith ? comparedWith.file : `run ${comparedWith.run}, ${formatTime(comparedWith.ranAt)}`;
}

function describeChanges({ changed: { simulator, programs, machines } }: RunSummary): string {
  const parts = [
    simulator && 'the simulator',
    programs.length > 0 && `programs (${listSome(programs)})`,
    machines.length > 0 && `machines (${describeMachineChanges(machines)})`,
  ];
  return parts.filter(Boolean).join('; ') || 'no simulator, program or machine';
}

/** Labels and their values. */
export function factsOf(run: RunSummary): [string, string][] {
  const facts = {
    ran: formatTime(run.ranAt),
    ...(run.error === undefined && { points: describeCounts(run), 'compared with': describeReference(run) }),
    ...(run.comparedWith && { changed: describeChanges(run) }),
    ...(run.threshold > 0 && { threshold: `${run.threshold}%` }),
  };
  return Object.entries(facts);
}

export interface Finding {
  readonly verdict: Verdict;
  readonly title: string;
  /** The largest changes first. */
  readonly points: readonly ComparedPoint[];
  /** How many more there are. */
  readonly rest: number;
}

/** The points worth reading about, at most `most` of each verdict. In a first run, being new is no news. */
export function findingsOf({ points, comparedWith }: RunReport, most: number): Finding[] {
  return verdictNames.flatMap((verdict) => {
    const found = points.filter((point) => point.verdict === verdict);
    if (found.length === 0 || verdict === 'unchanged' || (verdict === 'new' && !comparedWith)) return [];
    found.sort((left, right) => Math.abs(growthOf(right)) - Math.abs(growthOf(left)));
    const { words } = verdicts[verdict];
    const title = `${words[0].toUpperCase()}${words.slice(1)} (${formatCount(found.length)})`;
    return [{ verdict, title, points: found.slice(0, most), rest: Math.max(0, found.length - most) }];
  });
}

/** What happens next, if that needs saying. */
export function adviceOf({ status, accepted, counts, error }: RunSummary): string | undefined {
  if (error !== undefined) return 'The suite was not simulated. The next run reads it anew.';
  if (accepted && status === 'passed') return 'Later runs are compared with this one.';
  if (accepted)
    return 'Later runs are compared with this one. Its failed points go on failing until mended or accepted.';
  if (status === 'failed') return 'If these changes are intended, run again with --accept.';
  return counts.improved + counts.new > 0 ? 'To guard the new numbers, run again with --accept.' : undefined;
}
