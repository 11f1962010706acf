// The files in this folder import only zod and each other: the dashboard takes its types from them.
import { z } from 'zod';

type Frozen<Value> = Value extends object ? { readonly [Key in keyof Value]: Frozen<Value[Key]> } : Value;

/** The data that a schema describes. */
export type Data<Schema extends z.ZodType> = Frozen<z.output<Schema>>;

export const count = z.int().nonnegative();
export const settingValue = z.union([z.string(), z.number(), z.boolean()]);
export const settings = z.record(z.string(), settingValue);
export const counts = z.record(z.string(), z.number());
export const pointStatus = z.enum(['pending', 'done', 'skipped', 'failed']);
export const evidence = z.object({ kind: z.enum(['validated', 'calibrated', 'illustrative']), summary: z.string() });
export const machineName = z.object({ name: z.string(), evidence });
export const benchmarkName = z.object({
  kernel: z.string(),
  with: settings,
  weight: z.number().optional().describe('How many times it counts in a score, if the sweep file says.'),
});

export const diagnostic = z.object({
  message: z.string(),
  file: z.string().optional(),
  line: count.optional(),
  column: count.optional(),
});

export const errorBody = z.object({
  error: z.object({ message: z.string(), diagnostics: z.array(diagnostic).optional() }),
});

export const sweepPath = z.object({ sweep: z.string().describe('Its id, the start of its id, or its name.') });

/** A whole number in a path or a query. */
export const writtenCount = z.coerce
  .number()
  .int()
  .min(0)
  .max(2 ** 31 - 1);

/** A query parameter that may be repeated. */
export function repeated<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(item));
}

export const pageQuery = { offset: writtenCount.default(0), limit: writtenCount.max(10_000).default(100) };

export const statusQuery = repeated(pointStatus).optional().describe('A status to keep.');

export const designName = z
  .string()
  .describe('best, baseline, an index, or changes to the baseline such as vlen=512,lanes=4.');

export const viewQuery = z.strictObject({
  axis: repeated(z.string()).optional().describe('A value to keep, such as vlen:256. An axis with none keeps all.'),
  kernel: repeated(z.string()).optional().describe('A kernel to keep.'),
  variant: repeated(z.string()).optional().describe('A variant to keep.'),
  baseline: repeated(z.string())
    .optional()
    .describe("A change to the sweep's baseline, such as vlen:256 or variant:rvv."),
});

export type SettingValue = Data<typeof settingValue>;
export type Settings = Data<typeof settings>;
export type Counts = Data<typeof counts>;
export type PointStatus = Data<typeof pointStatus>;
export type MachineName = Data<typeof machineName>;
export type BenchmarkName = Data<typeof benchmarkName>;
export type Diagnostic = Data<typeof diagnostic>;
export type ErrorBody = Data<typeof errorBody>;
