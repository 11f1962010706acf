import { z } from 'zod';
import { benchmarkName, count, counts, type Data, machineName, settings, settingValue } from './common.ts';

const sweepName = z.object({ id: z.string(), name: z.string() });
const side = z.object({ sweep: sweepName, design: count, parameters: settings, machine: machineName });
const run = z.object({ point: count, variant: z.string(), cycles: count, instructions: count, stalls: counts });
const speedup = z.number().describe("The left's cycles over the right's.");

const differences = z
  .array(z.object({ name: z.string(), left: settingValue.optional(), right: settingValue.optional() }))
  .describe('Those that differ come first.');

export const designComparison = z.object({
  left: side,
  right: side,
  speedup: speedup.optional(),
  parameters: differences,
  kernels: z.array(benchmarkName.extend({ left: run.optional(), right: run.optional(), speedup: speedup.optional() })),
});

export const sweepComparison = z.object({
  left: sweepName,
  right: sweepName,
  settings: differences,
  pinned: settings.describe('The value at which an axis that only one sweep has was matched.'),
  kernels: z.array(
    benchmarkName.extend({
      variant: z.string(),
      pairs: count,
      faster: count,
      slower: count,
      speedup,
      least: z.number(),
      most: z.number(),
    }),
  ),
  variants: z.array(z.object({ variant: z.string(), speedup })),
});

export type Differences = Data<typeof differences>;
export type DesignComparison = Data<typeof designComparison>;
export type SweepComparison = Data<typeof sweepComparison>;
