import { z } from 'zod';
import { count, counts, type Data, settings, settingValue } from './common.ts';

/** What explaining a point over HTTP is held to. The command line has no such limits. */
export const explanationLimits = {
  seconds: 60,
  mebibytes: 1024,
  threads: 2,
  /** Requests that may wait for a thread. */
  waiting: 8,
  timelineCycles: 10_000,
} as const;

export const estimates = z
  .object({
    costs: z.string().describe('The name of the coefficients.'),
    area: z.number().describe('In kGE.'),
    time: z.number().describe('In seconds.'),
    energy: z.number().describe('In joules.'),
    power: z.number().describe('In watts.'),
    operationsPerJoule: z.number().optional(),
    areaParts: counts,
    energyParts: counts,
  })
  .describe('Estimated costs.');

export const roofline = z.object({
  operations: count,
  operationsPerCycle: z.number(),
  compute: z.object({ name: z.string(), operationsPerCycle: z.number() }),
  memory: z.array(
    z.object({ name: z.string(), bytesPerCycle: z.number(), bytes: count, operationsPerByte: z.number() }),
  ),
  limit: z.object({ name: z.string(), reached: z.number() }),
});

const spent = z.object({ cycles: count, stalls: counts });

const codeLine = z.object({
  pc: z.string(),
  assembly: z.string(),
  source: z.object({ file: z.string(), line: count, text: z.string().optional() }).optional(),
});

const region = spent.extend({
  name: z.string(),
  function: z.string(),
  pc: z.string(),
  loop: z.object({ iterations: count, entries: count, inner: z.array(z.string()), cyclesWithInner: count }).optional(),
  typicalCycle: count.describe('A cycle at which it runs in its stride.'),
  code: z.array(
    codeLine.extend({ ...spent.shape, executions: count, pipe: z.object({ working: count, held: count }).optional() }),
  ),
});

export const profile = z.object({
  cycles: count.describe("By this server's simulator. A result that another version stored may differ."),
  functions: z.array(spent.extend({ name: z.string(), pc: z.string(), calls: count, instructions: count })),
  regions: z.array(region).describe('The hottest loops, and hot code that is in none.'),
});

const change = z.object({ parameter: z.string(), from: settingValue, to: settingValue, following: settings });

export const improvements = z.object({
  ranked: z.array(
    change.extend({ cycles: count, speedup: z.number(), addedArea: z.number().describe('An estimate, in kGE.') }),
  ),
  untimed: z.array(change.extend({ reason: z.string() })),
});

const span = z.object({ start: count, end: count.describe('The first cycle after it.') });
const waits = z.array(span.extend({ cause: z.string() }));

const timelineEntry = codeLine.extend({
  index: count,
  issue: count.optional(),
  vl: count.optional(),
  stalls: waits,
  stages: z.array(span.extend({ name: z.enum(['execute', 'queue', 'pipe', 'finish', 'commit']), place: z.string() })),
  held: waits,
});

export const timeline = span.extend({ entries: z.array(timelineEntry) });

export type Estimates = Data<typeof estimates>;
export type Roofline = Data<typeof roofline>;
export type Region = Data<typeof region>;
export type Profile = Data<typeof profile>;
export type Improvements = Data<typeof improvements>;
export type TimelineEntry = Data<typeof timelineEntry>;
export type Timeline = Data<typeof timeline>;
