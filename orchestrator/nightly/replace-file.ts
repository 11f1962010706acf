import { accessSync, constants, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { InputError } from '../../core-sim/input-error.ts';
import { causeOf } from '../../prisma/service-error.ts';

/** Makes the folder if need be. Throws an InputError unless files can be written in it. */
export function prepareFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new InputError(`cannot write in the folder ${folder}: ${causeOf(error)}`);
  }
}

/** Whoever reads the file, even after a crash, finds all of the old text or all of the new. */
export function replaceFile(file: string, text: string): void {
  prepareFolder(path.dirname(file));
  const draft = `${file}.${randomUUID()}`;
  try {
    writeFileSync(draft, text);
    renameSync(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new InputError({ file, message: `cannot write the file: ${causeOf(error)}` });
  }
}
