import { z } from 'zod';
import { benchmarkName, count, type Data, machineName, settings, settingValue } from './common.ts';
import { search } from './fronts.ts';

export const sweepStatus = z.object({
  id: z.string(),
  name: z.string(),
  state: z.enum(['running', 'done', 'cancelled']),
  counts: z
    .object({ total: count, pending: count, simulated: count, reused: count, skipped: count, failed: count })
    .describe('Points. The others add up to total.'),
  designs: count,
  startedAt: z.iso.datetime(),
  finishedAt: z.iso.datetime().optional(),
});

export const sweepList = z.object({ total: count, sweeps: z.array(sweepStatus) });

const axis = z.object({ name: z.string(), unit: z.string().optional(), values: z.array(settingValue) });

export const sweepDetail = sweepStatus.extend({
  description: z.string().optional(),
  source: z.string().describe("The sweep file's text."),
  machines: z.array(machineName),
  set: settings,
  search: search.optional(),
  axes: z.array(axis),
  benchmarks: z
    .array(benchmarkName.extend({ variants: z.array(z.string()) }))
    .describe('Each kernel with each value of its parameters. Aggregates refer to them by position.'),
  baseline: z.object({ parameters: settings, variant: z.string().optional() }),
});

export type SweepStatus = Data<typeof sweepStatus>;
export type SweepList = Data<typeof sweepList>;
export type Axis = Data<typeof axis>;
export type SweepDetail = Data<typeof sweepDetail>;
