import { z } from 'zod';
import { benchmarkName, count, counts, type Data, machineName, pointStatus, settings } from './common.ts';
import { estimates, roofline } from './explanations.ts';

const point = benchmarkName.extend({
  index: count,
  design: count,
  variant: z.string(),
  parameters: settings.describe('Its value on each axis.'),
  status: pointStatus,
  cycles: count.optional(),
  speedup: z.number().optional(),
  reason: z.string().optional().describe('Why it was skipped or failed.'),
});

export const pointPage = z.object({ total: count, points: z.array(point) });

const resolvedMachine = machineName.extend({ parameters: settings });

export const pointDetail = point.extend({
  instructions: count.optional(),
  exitCode: count.optional(),
  verified: z.literal(true).optional(),
  stdout: z.string().optional(),
  stderr: z.string().optional(),
  stalls: counts.optional(),
  mix: counts.optional(),
  units: counts.optional(),
  counters: counts.optional(),
  estimates: estimates.optional(),
  roofline: roofline.optional(),
  machine: resolvedMachine,
  baseline: z.object({ design: count, parameters: settings, variant: z.string(), cycles: count.nullable() }),
  command: z.string().optional().describe("Gives this result again, from the sweep file's folder."),
});

export const designDetail = z.object({
  index: count,
  parameters: settings,
  machine: resolvedMachine,
  estimates: estimates.pick({ area: true, areaParts: true }).optional(),
  points: z.array(
    z.object({
      index: count,
      benchmark: count,
      variant: z.string(),
      status: pointStatus,
      cycles: count.optional(),
      speedup: z.number().optional(),
    }),
  ),
});

export type Point = Data<typeof point>;
export type PointPage = Data<typeof pointPage>;
export type PointDetail = Data<typeof pointDetail>;
export type DesignDetail = Data<typeof designDetail>;
