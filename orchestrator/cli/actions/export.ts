import { open } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../../core-sim/input-error.ts';
import { causeOf } from '../../../prisma/service-error.ts';
import { loadCosts } from '../../costs/load-costs.ts';
import { sweepAsCsv } from '../../export/csv.ts';
import { sweepAsHtml } from '../../export/html.ts';
import { sweepAsJson } from '../../export/json.ts';
import { writePieces } from '../../export/write-pieces.ts';
import { readSetUp } from '../../run/set-up.ts';
import { findSweep } from '../../run/sweep.ts';
import { countOf } from '../../terminal/format.ts';
import { printMessage, writeOutput } from '../../terminal/print.ts';
import { type ExportFlags, FORMATS } from '../commands/export.ts';
import { withExistingStore } from '../with-store.ts';

const formats = { csv: sweepAsCsv, json: sweepAsJson, html: sweepAsHtml };

async function writeToFile(pieces: AsyncIterable<string>, file: string): Promise<void> {
  function refuse(error: unknown): never {
    throw new InputError({ file, message: `cannot write the file: ${causeOf(error)}` });
  }
  const handle = await open(file, 'w').catch(refuse);
  try {
    await writePieces(pieces, (text) => handle.writeFile(text).catch(refuse));
  } finally {
    await handle.close();
  }
}

export async function exportSweep(reference: string | undefined, flags: ExportFlags): Promise<void> {
  const { output, server } = flags;
  const ending = path.extname(output ?? '').toLowerCase();
  const format = flags.format ?? FORMATS.find((name) => `.${name}` === ending) ?? 'csv';
  function write(pieces: AsyncIterable<string>, { pending }: { readonly pending: number }): Promise<void> {
    if (pending > 0) printMessage(`the sweep is unfinished, with ${countOf(pending, 'point')} pending`);
    return output === undefined ? writePieces(pieces, writeOutput) : writeToFile(pieces, output);
  }

  const costs = flags.costs === undefined ? undefined : { costs: loadCosts(flags.costs) };
  if (server !== undefined) {
    if (costs) throw new InputError('a server prices a sweep by its `costs` key, so --costs cannot go with --server');
    const client = new (await import('../../fleet/server-client.ts')).ServerClient(server, process.env);
    const { id, counts } = await client.find(reference);
    return write(client.export(id, format), counts);
  }
  await withExistingStore(readSetUp(process.env), async ({ database }) => {
    const sweep = await findSweep(database, reference);
    await write(formats[format](database, { ...sweep, definition: { ...sweep.definition, ...costs } }), sweep.counts);
  });
}
