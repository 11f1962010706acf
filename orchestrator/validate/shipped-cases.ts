import { readdirSync } from 'node:fs';
import path from 'node:path';
import { packageRoot } from '../package-root.ts';

const CASE_FOLDER = path.join(packageRoot, 'configs/validation');

/** The paths of the files of cases that come with the package. */
export function shippedCaseFiles(): string[] {
  return readdirSync(CASE_FOLDER)
    .filter((file) => file.endsWith('.yaml'))
    .sort()
    .map((file) => path.join(CASE_FOLDER, file));
}
