import { z } from 'zod';
import { benchmarkName, count, counts, type Data, settings, settingValue } from './common.ts';

const verdict = z.enum([
  'failed',
  'regressed',
  'vanished',
  'knownFailure',
  'tolerated',
  'improved',
  'new',
  'unchanged',
]);
const machineChanges = z.array(z.object({ parameter: z.string(), from: settingValue, to: settingValue }));

const nightlyRun = z.object({
  id: count,
  suite: z.string(),
  ranAt: z.iso.datetime(),
  status: z.enum(['passed', 'failed']),
  accepted: z.boolean().describe('Whether it became the accepted run.'),
  comparedWith: z.union([z.object({ run: count, ranAt: z.iso.datetime() }), z.object({ file: z.string() })]).optional(),
  sweep: z.string().optional().describe('The id of its sweep, which may have been deleted since.'),
  threshold: z.number().describe('The growth in cycles that was allowed, in per cent.'),
  counts: z.record(verdict, count),
  changed: z.object({ simulator: z.boolean(), programs: z.array(z.string()), machines: machineChanges }),
  error: z.string().optional().describe('Why a scheduled run could not simulate its suite.'),
  description: z.string().describe('Its counts, in words.'),
});

const comparedPoint = benchmarkName.extend({
  variant: z.string(),
  parameters: settings,
  verdict,
  cycles: count.optional(),
  acceptedCycles: count.optional(),
  reason: z.string().optional(),
  changed: z.object({ simulator: z.boolean(), program: z.boolean(), machine: machineChanges }).optional(),
  stallChanges: counts.optional(),
  description: z.string().describe('Its cycles and their change, in words.'),
  explanation: z.string().describe('What changed and which stall causes moved, in words.'),
});

export const nightlyRunDetail = nightlyRun.extend({
  points: z.array(comparedPoint).describe("Those that differ from the accepted run's, the worst first."),
  advice: z.string().optional(),
});

export const nightlySuites = z.object({ suites: z.array(nightlyRun).describe("Each suite's latest run.") });

const series = z.object({
  variant: z.string(),
  parameters: settings,
  cycles: z.array(count.nullable()).describe('For each run; null where it gave none.'),
  verdicts: z.array(verdict.nullable()).describe('For each run; null where the point had no part in it.'),
});

const benchmarkHistory = benchmarkName.extend({ points: z.array(series) });

export const nightlyHistory = z.object({
  runs: z.array(nightlyRun).describe('The earliest first.'),
  total: count.describe('How many points these runs have. Past the limit, those that changed are kept.'),
  benchmarks: z.array(benchmarkHistory),
});

export type Verdict = Data<typeof verdict>;
export type NightlyRun = Data<typeof nightlyRun>;
export type NightlyRunDetail = Data<typeof nightlyRunDetail>;
export type NightlySuites = Data<typeof nightlySuites>;
export type PointHistory = Data<typeof series>;
export type BenchmarkHistory = Data<typeof benchmarkHistory>;
export type NightlyHistory = Data<typeof nightlyHistory>;
