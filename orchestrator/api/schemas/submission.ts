import { z } from 'zod';
import { count, type Data, diagnostic } from './common.ts';
import { search } from './fronts.ts';

/** What a sweep that comes over HTTP is held to. */
export const submissionLimits = {
  bodyBytes: 32 * 2 ** 20,
  files: 256,
  builds: 4096,
  /** Before `where` and `exclude`. */
  points: 1_000_000,
  instructions: 10_000_000_000,
  planningSeconds: 60,
  planningMebibytes: 1024,
} as const;

const path = z.string().min(1).max(1024);

const sentFile = z.union(
  [z.strictObject({ name: path, text: z.string() }), z.strictObject({ name: path, base64: z.base64() })],
  {
    error: 'a file is { name, text } or { name, base64 }',
  },
);

const sentBuild = z.union([
  z.strictObject({ key: z.string(), name: path, base64: z.base64() }),
  z.strictObject({ key: z.string(), diagnostics: z.array(diagnostic).min(1) }),
]);

export const submission = z.strictObject({
  source: z.string().describe("The sweep file's text."),
  fileName: path.default('sweep.yaml').describe('What messages call the sweep file. Paths in it are relative to this.'),
  files: z
    .array(sentFile)
    .max(submissionLimits.files)
    .default([])
    .describe('Every file that the sweep names or includes.'),
  builds: z
    .array(sentBuild)
    .max(submissionLimits.builds)
    .optional()
    .describe(
      'What the compiler of `rvsweep run --server` made of the files. Only the same release can read its keys.',
    ),
  fresh: z.boolean().default(false).describe('Simulate anew instead of reusing stored results.'),
});

export const validation = z.discriminatedUnion('valid', [
  z.object({
    valid: z.literal(true),
    name: z.string(),
    counts: z.object({ designs: count, total: count, skipped: count }),
    search: search.optional().describe('If set, the counts are the most that its budget allows.'),
    skipReasons: z.array(z.object({ reason: z.string(), count })),
    warnings: z.array(diagnostic).describe('Of parameters that a machine of the sweep ignores.'),
  }),
  z.object({ valid: z.literal(false), diagnostics: z.array(diagnostic) }),
]);

export type SentFile = Data<typeof sentFile>;
export type SentBuild = Data<typeof sentBuild>;
export type Submission = Data<typeof submission>;
export type Validation = Data<typeof validation>;
