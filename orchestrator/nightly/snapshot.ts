// The numbers of one run with all that they depend on, so that a later run can say what has changed.
import type { Counts } from '../../core-sim/result.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { readMeasurements } from '../../prisma/store/nightly/read-measurements.ts';
import { parametersAt, type Sweep } from '../run/sweep.ts';

/** What makes a point the same point from one run to the next. */
export interface PointName {
  readonly kernel: string;
  readonly variant: string;
  readonly with: Settings;
  /** Its value on each axis. */
  readonly parameters: Settings;
}

export type SnapshotPoint = PointName & {
  /** A hash of the program, its input and its run options. */
  readonly program: string;
} & (
    | { readonly cycles: number; readonly stalls: Counts; readonly failure?: undefined }
    | { readonly cycles?: undefined; readonly stalls?: undefined; readonly failure: string }
  );

export interface SnapshotDesign {
  readonly parameters: Settings;
  /** A key of Snapshot.machines. */
  readonly machine: string;
  /** Where the resolved design differs from that machine. */
  readonly overrides: Settings;
}

export interface Snapshot {
  /** A hash of the simulator's code. */
  readonly simulator: string;
  readonly machines: Readonly<Record<string, Settings>>;
  readonly designs: readonly SnapshotDesign[];
  readonly points: readonly SnapshotPoint[];
}

/** A run just made. Its skipped points are never accepted, but explain why an accepted one has vanished. */
export interface Measured {
  readonly snapshot: Snapshot;
  readonly skipped: readonly (PointName & { readonly reason: string })[];
}

/** Hashes only show that something has changed, so a short one does. */
const shortHash = (hash: string): string => hash.replaceAll('-', '').slice(0, 12);

function sorted(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).sort(([left], [right]) => (left < right ? -1 : 1)));
}

export const designKey = (parameters: Settings): string => JSON.stringify(sorted(parameters));

export function nameOf({ kernel, variant, with: settings, parameters }: PointName): PointName {
  return { kernel, variant, with: settings, parameters };
}

/** A point's name as JSON, whatever the order of the suite's keys. */
export function pointKey(point: PointName): string {
  return JSON.stringify({ ...nameOf(point), with: sorted(point.with), parameters: sorted(point.parameters) });
}

export async function measureSweep(database: Database, sweep: Sweep, simulator: string): Promise<Measured> {
  const { axes, bases, benchmarks } = sweep.definition;
  const rows = await readMeasurements(database, sweep.id);
  const designs = rows.designs.map(({ coordinates, base, overrides }) => ({
    parameters: parametersAt(axes, coordinates),
    machine: bases[base].name,
    overrides,
  }));
  const points: SnapshotPoint[] = [];
  const skipped: Measured['skipped'][number][] = [];
  for (const { design, benchmark, variant, workloadHash, cycles, stalls, reason } of rows.points) {
    const { kernel, variants, with: settings } = benchmarks[benchmark];
    const name = { kernel, variant: variants[variant], with: settings, parameters: designs[design].parameters };
    const outcome = cycles === null ? { failure: reason ?? '' } : { cycles, stalls: stalls ?? {} };
    if (workloadHash) points.push({ ...name, ...outcome, program: shortHash(workloadHash) });
    else skipped.push({ ...name, reason: reason ?? '' });
  }
  const machines = Object.fromEntries(bases.map(({ name, machine }) => [name, machine]));
  return { snapshot: { simulator: shortHash(simulator), machines, designs, points }, skipped };
}
