import { z } from 'zod';
import { count, counts, type Data, settings, settingValue } from './common.ts';

const paired = z.object({ speedup: z.number(), pairs: count });

const scoredDesign = z.object({
  index: count,
  parameters: settings,
  score: z.number().describe('The weighted geometric mean of its speedups on the scored benchmarks.'),
  estimates: z.object({ area: z.number().optional().describe('In kGE.') }),
  fastest: z.array(z.object({ benchmark: count, variant: z.string(), cycles: count, speedup: z.number() })),
});

const axisEffect = z.object({
  axis: z.string(),
  first: settingValue,
  designs: count,
  values: z.array(
    z.object({
      value: settingValue,
      overFirst: paired.extend({ least: z.number(), most: z.number() }).optional(),
      overPrevious: paired.optional(),
    }),
  ),
});

export const summary = z.object({
  baseline: z.object({
    design: count,
    parameters: settings,
    points: z.array(z.object({ variant: z.string(), cycles: count.nullable() })).describe('One for each benchmark.'),
    score: z.number().optional().describe("The score of the baseline's design, with its fastest variants."),
  }),
  compared: count.describe('How many designs have a speedup.'),
  scored: z.array(count).describe('The benchmarks that all of those ran.'),
  best: z.array(scoredDesign),
  effects: z.array(axisEffect),
  reasons: z.array(
    z.object({ status: z.enum(['skipped', 'failed']), reason: z.string(), points: count, benchmarks: z.array(count) }),
  ),
});

export const fold = z
  .enum(['best', 'mean', 'baseline', 'winner'])
  .describe('Over the other axes: the best, the geometric mean, or fixed as in the baseline or in the best design.');

export const grid = z.object({
  fixed: settings.describe('The values at which other axes were fixed.'),
  cells: z.array(
    z.object({
      positions: z.array(count).describe("For each dimension, a position among the axis's values or the benchmarks."),
      speedup: z.number(),
      designs: count,
      best: count.describe('The index of the best of those designs.'),
    }),
  ),
});

export const ranking = z.object({
  total: count.describe('How many designs have a score.'),
  designs: z.array(z.object({ index: count, rank: count, parameters: settings, score: z.number() })),
});

export const stallBreakdown = z.object({
  rows: z.array(
    z.object({
      role: z.enum(['baseline', 'best']),
      value: settingValue.optional().describe('The value of the axis at which this design is the best.'),
      point: count,
      benchmark: count,
      variant: z.string(),
      cycles: count,
      stalls: counts,
    }),
  ),
  partial: z.boolean().describe('Whether benchmarks or values were left out.'),
});

export type ScoredDesign = Data<typeof scoredDesign>;
export type AxisEffect = Data<typeof axisEffect>;
export type Summary = Data<typeof summary>;
export type Fold = Data<typeof fold>;
export type Grid = Data<typeof grid>;
export type Ranking = Data<typeof ranking>;
export type StallBreakdown = Data<typeof stallBreakdown>;
