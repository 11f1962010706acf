import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { CostModel } from '../../core-sim/cost/cost-model.ts';
import { decodeText } from '../files/decode-text.ts';
import { diskFiles } from '../files/disk-files.ts';
import type { FileSource } from '../files/file-source.ts';
import { packageRoot } from '../package-root.ts';
import { Mistakes } from '../yaml/mistakes.ts';
import { MOST_YAML_BYTES } from '../yaml/parse-yaml.ts';
import { readCostFile } from './cost-file.ts';

const DEFAULT_FILE = path.join(packageRoot, 'configs/costs/default.yaml');
/** Parsing that file would be a fifth of a short `sim`, so the build leaves the result beside the text that it came from. */
const PARSED_FILE = path.join(packageRoot, 'dist/default-costs.json');

interface Parsed {
  readonly text: string;
  readonly model: CostModel;
}

function load(written: string, files: FileSource, from?: string, base?: CostModel): CostModel {
  const file = files.read(written, { from, mostBytes: MOST_YAML_BYTES });
  const mistakes = new Mistakes();
  return mistakes.settle({ file: file.path }, () => readCostFile(file.path, decodeText(file), mistakes, base));
}

export function writeParsedCosts(): void {
  const parsed: Parsed = { text: readFileSync(DEFAULT_FILE, 'utf8'), model: load(DEFAULT_FILE, diskFiles) };
  writeFileSync(PARSED_FILE, JSON.stringify(parsed));
}

function readParsedCosts(): CostModel | undefined {
  if (!existsSync(PARSED_FILE)) return undefined;
  const { text, model } = JSON.parse(readFileSync(PARSED_FILE, 'utf8')) as Parsed;
  return text === readFileSync(DEFAULT_FILE, 'utf8') ? model : undefined;
}

let defaults: CostModel | undefined;

export function defaultCosts(): CostModel {
  return (defaults ??= readParsedCosts() ?? load(DEFAULT_FILE, diskFiles));
}

/** A user's coefficients over the default ones, or else those alone. Throws a located InputError. */
export function loadCosts(written: string | undefined, files: FileSource = diskFiles, from?: string): CostModel {
  return written === undefined ? defaultCosts() : load(written, files, from, defaultCosts());
}
