// The accepted numbers as a file to commit: JSON with a line for each parameter, design and point, and no dates.
import { existsSync } from 'node:fs';
import { z } from 'zod';
import { InputError } from '../../core-sim/input-error.ts';
import { decodeText } from '../files/decode-text.ts';
import { diskFiles } from '../files/disk-files.ts';
import { MEBIBYTE } from '../files/file-source.ts';
import { replaceFile } from './replace-file.ts';
import type { Snapshot } from './snapshot.ts';

export interface BaselineFile {
  readonly path: string;
  /** Unset if the file is missing or empty. */
  readonly snapshot?: Snapshot;
  write(snapshot: Snapshot): void;
}

const FORMAT = 1;
const MOST_BYTES = 256 * MEBIBYTE;

const settings = z.record(z.string(), z.union([z.number(), z.boolean(), z.string()]));
const point = z.object({
  kernel: z.string(),
  variant: z.string(),
  with: settings,
  parameters: settings,
  program: z.string(),
});
const outcome = z.union(
  [
    z.object({ cycles: z.int().nonnegative(), stalls: z.record(z.string(), z.number()) }),
    z.object({ failure: z.string() }),
  ],
  'a point needs a whole number of cycles and its stalls, or a failure',
);
const schema = z.object({
  format: z.literal(FORMAT, `this release reads format ${FORMAT}`),
  simulator: z.string(),
  machines: z.record(z.string(), settings),
  designs: z.array(z.object({ parameters: settings, machine: z.string(), overrides: settings })),
  points: z.array(point.and(outcome)),
});

function formatSnapshot({ simulator, machines, designs, points }: Snapshot): string {
  const head = JSON.stringify({ format: FORMAT, simulator, machines }, null, 2).replace(/\n}$/, '');
  const list = (rows: readonly object[]): string =>
    `[\n${rows.map((row) => `    ${JSON.stringify(row)}`).join(',\n')}\n  ]`;
  return `${head},\n  "designs": ${list(designs)},\n  "points": ${list(points)}\n}\n`;
}

function parseSnapshot(file: string, text: string): Snapshot {
  function refuse(cause: string, offset = NaN): never {
    const line = offset >= 0 ? text.slice(0, offset).split('\n').length : undefined;
    const message = `this is not a nightly baseline: ${cause}; restore the file, or delete it to begin a new one`;
    throw new InputError({ file, line, message });
  }
  const conflict = text.search(/^<{7}/m);
  if (conflict >= 0) refuse('it has an unresolved merge conflict', conflict);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    refuse('it is not valid JSON', Number(/at position (\d+)/.exec(String(error))?.[1]));
  }
  const { data, error } = schema.safeParse(json);
  return data ?? refuse([z.core.toDotPath(error.issues[0].path), error.issues[0].message].filter(Boolean).join(': '));
}

/** Throws an InputError if the file holds anything else, so that accepting never overwrites another kind of file. */
export function openBaselineFile(path: string): BaselineFile {
  const text = existsSync(path) ? decodeText(diskFiles.read(path, { mostBytes: MOST_BYTES })) : '';
  return {
    path,
    snapshot: text.trim() === '' ? undefined : parseSnapshot(path, text),
    write: (snapshot) => replaceFile(path, formatSnapshot(snapshot)),
  };
}
