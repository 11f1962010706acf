import { z } from 'zod';
import { count, type Data, settings } from './common.ts';

export const objective = z.enum(['cycles', 'time', 'area', 'energy']);

const measures = z
  .object({
    cycles: z.number(),
    speedup: z.number(),
    time: z.number(),
    area: z.number(),
    energy: z.number(),
    power: z.number(),
  })
  .describe(
    "Weighted geometric means over the scored benchmarks, of the design's fastest variants. Costs are estimates.",
  );

const named = z.object({ index: count, parameters: settings });
const design = named.extend({ measures });
const counts = z.object({ compared: count, feasible: count });
const perObjective = z.array(z.number()).describe('One for each objective.');

const answer = z.object({
  constraints: z.array(z.string()),
  units: z.record(z.string(), z.string()),
  scored: z.array(count).describe('The benchmarks that the measures cover.'),
});

export const front = answer.extend({
  objectives: z.array(objective),
  counts: counts.extend({ front: count }),
  designs: z.array(design).describe('The front, the best in the first objective first.'),
  whyEmpty: z.string().optional(),
  others: z.array(named.extend({ values: perObjective, feasible: z.boolean() })).describe('A sample of the rest.'),
  importance: z
    .array(z.object({ axis: z.string(), shares: perObjective }))
    .describe("Each axis's share of an objective's variation among the compared designs."),
});

export const best = answer.extend({
  objective,
  counts,
  design,
  steps: z
    .array(design.extend({ breaks: z.array(z.string()) }))
    .describe('Better designs, the nearest first, with the constraints that each breaks.'),
});

export const search = z.object({
  method: z.enum(['guided', 'random']),
  objectives: z.array(objective),
  constraints: z.array(z.string()),
  budget: count,
  seed: count,
  space: z.number().describe('How many designs the axes give, before any filter.'),
});

export type Objective = Data<typeof objective>;
export type Front = Data<typeof front>;
export type FrontDesign = Data<typeof design>;
export type Best = Data<typeof best>;
