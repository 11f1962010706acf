import type { Counts } from '../../core-sim/result.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';
import {
  designKey,
  type Measured,
  nameOf,
  pointKey,
  type PointName,
  type Snapshot,
  type SnapshotPoint,
} from './snapshot.ts';
import type { Verdict } from './verdicts.ts';

export interface MachineChange {
  readonly parameter: string;
  readonly from: SettingValue;
  readonly to: SettingValue;
}

/** How the things that a point's result depends on differ from the accepted run's. */
export interface Changes {
  readonly simulator: boolean;
  readonly program: boolean;
  readonly machine: readonly MachineChange[];
}

export interface ComparedPoint extends PointName {
  readonly verdict: Verdict;
  readonly cycles?: number;
  readonly acceptedCycles?: number;
  /** Why it failed or vanished. */
  readonly reason?: string;
  /** Set if both runs have the point. */
  readonly changed?: Changes;
  /** How many more cycles each cause takes, the largest growth first. They sum to the change in cycles. */
  readonly stallChanges?: Counts;
}

function machinesByDesign({ designs, machines }: Snapshot): Map<string, Settings> {
  return new Map(
    designs.map(({ parameters, machine, overrides }) => [
      designKey(parameters),
      { ...machines[machine], ...overrides },
    ]),
  );
}

/** A parameter that only one of them has came or went with the simulator. */
function machineChanges(before: Settings, now: Settings): MachineChange[] {
  return Object.keys(now)
    .filter((parameter) => parameter in before && before[parameter] !== now[parameter])
    .map((parameter) => ({ parameter, from: before[parameter], to: now[parameter] }));
}

function stallChanges(before: Counts, now: Counts): Counts {
  const changes = Object.keys({ ...before, ...now }).map(
    (cause) => [cause, (now[cause] ?? 0) - (before[cause] ?? 0)] as const,
  );
  return Object.fromEntries(changes.filter(([, more]) => more !== 0).sort(([, left], [, right]) => right - left));
}

function verdictOf(now: SnapshotPoint, before: SnapshotPoint | undefined, threshold: number): Verdict {
  if (now.cycles === undefined) return now.failure === before?.failure ? 'knownFailure' : 'failed';
  if (!before) return 'new';
  if (before.cycles === undefined || now.cycles < before.cycles) return 'improved';
  if (now.cycles === before.cycles) return 'unchanged';
  return ((now.cycles - before.cycles) * 100) / before.cycles > threshold ? 'regressed' : 'tolerated';
}

/** Judges every point of either run. `threshold` is the growth in cycles that is allowed, in per cent. */
export function compareRuns(
  { snapshot, skipped }: Measured,
  accepted: Snapshot | undefined,
  threshold: number,
): ComparedPoint[] {
  const unmatched = new Map(accepted?.points.map((point) => [pointKey(point), point]));
  const machinesBefore = accepted && machinesByDesign(accepted);
  const changedMachines = new Map(
    [...machinesByDesign(snapshot)].map(([key, now]) => [key, machineChanges(machinesBefore?.get(key) ?? {}, now)]),
  );

  const present = snapshot.points.map((now): ComparedPoint => {
    const before = unmatched.get(pointKey(now));
    return {
      ...nameOf(now),
      verdict: verdictOf(now, before, threshold),
      cycles: now.cycles,
      acceptedCycles: before?.cycles,
      reason: now.failure,
      changed: before && {
        simulator: snapshot.simulator !== accepted?.simulator,
        program: now.program !== before.program,
        machine: changedMachines.get(designKey(now.parameters)) ?? [],
      },
      stallChanges: before?.stalls && now.stalls && stallChanges(before.stalls, now.stalls),
    };
  });
  for (const point of snapshot.points) unmatched.delete(pointKey(point));

  const skipReasons = new Map(skipped.map((point) => [pointKey(point), `it is now skipped: ${point.reason}`]));
  const vanished = [...unmatched].map(([key, before]): ComparedPoint => ({
    ...nameOf(before),
    verdict: 'vanished',
    acceptedCycles: before.cycles,
    reason: skipReasons.get(key) ?? 'the suite no longer has it',
  }));
  return [...present, ...vanished];
}
