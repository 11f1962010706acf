import { stringify } from 'csv-stringify/sync';
import { estimateUnits } from '../../core-sim/cost/estimates.ts';
import type { SettingValue } from '../../core-sim/setting.ts';
import type { Database } from '../../prisma/open-store.ts';
import { readStallCauses } from '../../prisma/store/read-points.ts';
import { measureBaseline } from '../analysis/baseline.ts';
import { type EstimatedPoint, type PointView, sweepPoints } from '../analysis/points.ts';
import type { Sweep } from '../run/sweep.ts';
import { printable } from '../terminal/printable.ts';

type Cell = SettingValue | undefined;

interface Column {
  readonly name: string;
  readonly cell: (point: EstimatedPoint) => Cell;
}

const NAMING_FIELDS = ['kernel', 'variant'] as const;
const OUTCOME_FIELDS = ['status', 'speedup', 'cycles', 'instructions', 'exitCode', 'verified', 'reason'] as const;
const ESTIMATES = Object.keys(estimateUnits) as (keyof typeof estimateUnits)[];

// A spreadsheet runs text that starts like a formula, and in some languages it starts a new cell at a semicolon.
const OPTIONS = { escape_formulas: true, quoted_match: ';', cast: { string: printable, boolean: String } };

function columnsOf({ definition }: Sweep, stallCauses: readonly string[]): Column[] {
  const field = (name: (typeof NAMING_FIELDS | typeof OUTCOME_FIELDS)[number]): Column => ({
    name,
    cell: (point) => point[name],
  });
  const kernelParameters = new Set(definition.benchmarks.flatMap((benchmark) => Object.keys(benchmark.with)));
  return [
    ...NAMING_FIELDS.map(field),
    ...[...kernelParameters].map((name): Column => ({ name: `with.${name}`, cell: (point) => point.with[name] })),
    ...definition.axes.map(({ name }): Column => ({ name, cell: (point) => point.parameters[name] })),
    ...OUTCOME_FIELDS.map(field),
    ...ESTIMATES.map((name): Column => ({ name: `estimates.${name}`, cell: ({ estimates }) => estimates?.[name] })),
    ...stallCauses.map((cause): Column => ({
      name: `stalls.${cause}`,
      cell: ({ stalls }) => stalls && (stalls[cause] ?? 0),
    })),
  ];
}

/** A sweep as CSV, in pieces: a header, then a line for each point. */
export async function* sweepAsCsv(database: Database, sweep: Sweep, view: PointView = {}): AsyncGenerator<string> {
  const baseline = await measureBaseline(database, sweep, view);
  const columns = columnsOf(sweep, await readStallCauses(database, sweep.id));
  yield stringify([columns.map(({ name }) => name)], OPTIONS);
  for await (const point of sweepPoints(database, sweep, baseline, view)) {
    yield stringify([columns.map(({ cell }) => cell(point))], OPTIONS);
  }
}
