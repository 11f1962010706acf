import { diskFiles } from '../files/disk-files.ts';
import type { FileSource } from '../files/file-source.ts';
import { readSweepFile } from '../sweep-file/read-sweep-file.ts';
import { makePlan } from './make-plan.ts';
import type { Plan } from './plan.ts';

/** Reads a sweep file and all that it names. Throws an InputError with the mistakes that it finds. */
export async function loadPlan(file: string, files: FileSource = diskFiles): Promise<Plan> {
  return makePlan(readSweepFile(file, files));
}
