import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { packageRoot } from '../../orchestrator/package-root.ts';
import { parametersPage } from './parameters-page.ts';
import { machineSchema, sweepSchema } from './schemas.ts';

/** The committed files that derive from the parameter table, as they should be now. */
export function generatedFiles(): Promise<{ file: string; text: string }[]> {
  const contents = {
    'configs/sweep.schema.json': JSON.stringify(sweepSchema),
    'configs/machine.schema.json': JSON.stringify(machineSchema),
    'docs/parameters.md': parametersPage(),
  };
  return Promise.all(
    Object.entries(contents).map(async ([name, text]) => {
      const file = path.join(packageRoot, name);
      return { file, text: await format(text, { ...(await resolveConfig(file)), filepath: file }) };
    }),
  );
}
