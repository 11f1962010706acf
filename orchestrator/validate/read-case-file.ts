import path from 'node:path';
import { builtInAreaParts } from '../../core-sim/cost/area.ts';
import { InputError } from '../../core-sim/input-error.ts';
import { readOneOf } from '../../core-sim/names.ts';
import { decodeText } from '../files/decode-text.ts';
import { type FileSource, stemOf } from '../files/file-source.ts';
import { loadMachineDefinition, type MachineDefinition } from '../machines/load-machine.ts';
import { readProgram } from '../programs/read-program.ts';
import { mistakeAt, Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { MOST_YAML_BYTES, parseYaml } from '../yaml/parse-yaml.ts';
import { IGNORED_KEY, itemsOf, keysFrom, readName, readText, Section } from '../yaml/read-nodes.ts';
import { quantities, type Quantity, quantityNames } from './quantities.ts';
import { readCaseTolerance, readPositive, readReference, readTolerance } from './read-figures.ts';
import {
  buildRun,
  describeSubject,
  readRunParts,
  refuseIdleOptions,
  type RunContext,
  runKeys,
  type RunParts,
} from './read-run.ts';
import { type CaseEvidence, type CaseSet, evidenceMeanings, type ReferenceCase } from './reference-case.ts';

const neededKeys: readonly string[] = Object.values<Quantity>(quantities).flatMap(({ needs }) => needs ?? []);
/** A case takes these from its column, and that from its file, unless it gives them itself. */
const sharedKeys = [...runKeys, 'source', 'evidence', 'note', 'tolerance', 'parts', ...neededKeys];
const caseKeys = ['name', 'instructions', ...quantityNames, ...sharedKeys];
const fileKeys = ['name', 'description', 'meanTolerance', 'columns', 'cases', ...sharedKeys];

interface CaseContext extends RunContext {
  readonly only: MachineDefinition | undefined;
  readonly top: Section<string>;
  readonly columns: readonly Section<string>[];
  /** What the file and each column say of a run. A file without columns has one of these all the same. */
  readonly columnParts: readonly RunParts[];
}

function remembered<Value>(load: (name: string) => Value): (name: string) => Value {
  const loaded = new Map<string, Value>();
  return (name) => loaded.get(name) ?? (loaded.set(name, load(name)).get(name) as Value);
}

function readEvidence(node: YamlNode): CaseEvidence {
  return readOneOf('kind of evidence', readText(node, 'evidence'), Object.keys(evidenceMeanings) as CaseEvidence[]);
}

function readParts(node: YamlNode): string[] {
  return itemsOf(node).map((item) => readOneOf('part', readText(item, 'a part'), builtInAreaParts));
}

/** A case in one column. Undefined if it has no figure there, is for another machine, or is mistaken. */
function readCase(row: Section<string>, column: number, context: CaseContext): ReferenceCase | undefined {
  const { mistakes, only, top, columns } = context;
  const levels = [top, ...columns.slice(column, column + 1), row];
  const cellOf = (key: string): YamlNode | undefined => {
    const node = levels.findLast((level) => level.get(key))?.get(key);
    if (node?.kind !== 'list' || columns.length === 0) return node;
    if (node.items.length !== columns.length) {
      throw mistakeAt(node.place, `${key} needs a value or ~ for each of the ${columns.length} columns`);
    }
    return node.items[column].kind === 'empty' ? undefined : node.items[column];
  };
  const read = <Value>(key: string, readValue: (node: YamlNode, key: string) => Value): Value | undefined => {
    const node = cellOf(key);
    return node && mistakes.attempt(node.place, () => readValue(node, key));
  };

  const [quantity, ...others] = quantityNames.filter((name) => row.get(name));
  if (!quantity || others.length > 0) throw new InputError(`a case needs exactly one of ${quantityNames.join(', ')}`);
  if (!cellOf(quantity)) return undefined;
  const { needs, ofMachine }: Quantity = quantities[quantity];
  const idle = row.fields.find(({ name }) => neededKeys.includes(name) && name !== needs);
  if (idle) throw mistakeAt(idle.place, `${idle.name} is not for a case with ${quantity}`);
  const missing = ['source', 'evidence', 'tolerance', needs].filter((key) => key && !cellOf(key));
  if (missing.length > 0) throw new InputError(`the case has no ${missing.join(' and no ')}`);

  const before = mistakes.count;
  const parts = readRunParts(row, context.columnParts[column], context);
  refuseIdleOptions(row, parts);
  if (only && path.resolve(parts.machine?.path ?? '') !== path.resolve(only.path)) return undefined;
  const readBaseline = (node: YamlNode, key: string): RunParts =>
    readRunParts(new Section(node, key, keysFrom(runKeys), mistakes), parts, context);
  const baseline = needs === 'baseline' ? read('baseline', readBaseline) : undefined;
  const [source, evidence] = [read('source', readText), read('evidence', readEvidence)];
  const reference = read(quantity, (node) => readReference(node, quantity, mistakes));
  const tolerance = read('tolerance', (node, key) =>
    readCaseTolerance(node, key, top.get('meanTolerance') !== undefined),
  );
  const name = row.read('name', readName) ?? (ofMachine ? quantity : describeSubject(parts));
  const columnName = columns.at(column)?.read('name', readName);
  const details = {
    name: columnName ? `${name}, ${columnName}` : name,
    note: read('note', readText),
    tolerance: tolerance === 'shown' ? undefined : tolerance,
    operations: read('operations', readPositive),
    parts: levels.findLast((level) => level.get('parts'))?.read('parts', readParts),
    instructions: read('instructions', readPositive),
  };
  if (mistakes.count > before || !source || !evidence || !reference) return undefined;
  const runs = { run: buildRun(parts, ofMachine), baseline: baseline && buildRun(baseline, ofMachine) };
  return { ...details, ...runs, source, evidence, quantity, reference };
}

function readRow(node: YamlNode, context: CaseContext): ReferenceCase[] {
  const row = new Section(node, 'a case', keysFrom(caseKeys), context.mistakes);
  return row.isSound ? context.columnParts.flatMap((_, column) => readCase(row, column, context) ?? []) : [];
}

function readContext(top: Section<string>, only: CaseContext['only'], context: RunContext): CaseContext {
  const columns = itemsOf(top.get('columns')).map(
    (node) => new Section(node, 'a column', keysFrom(['name', ...sharedKeys]), context.mistakes),
  );
  const parts = readRunParts(top, { machine: only }, context);
  const columnParts = columns.length > 0 ? columns.map((column) => readRunParts(column, parts, context)) : [parts];
  return { ...context, only, top, columns, columnParts };
}

/**
 * Reads a file of cases, and throws an InputError with the place of each mistake. With `only`, it keeps just the cases
 * on that machine, which is also the machine of those that name none.
 */
export function readCaseFile(written: string, files: FileSource, only?: MachineDefinition): CaseSet {
  const file = files.read(written, { mostBytes: MOST_YAML_BYTES });
  const root = parseYaml(file.path, decodeText(file));
  const mistakes = new Mistakes();
  return mistakes.settle(root.place, () => {
    const read = (key: string): string | undefined =>
      IGNORED_KEY.test(key) ? undefined : keysFrom(fileKeys).read(key);
    const top = new Section(root, 'a file of cases', { read }, mistakes);
    const rows = itemsOf(top.get('cases'));
    if (rows.length === 0 && top.isSound) throw new InputError('the file has no cases');
    const context = readContext(top, only, {
      mistakes,
      loadMachine: remembered((reference) => loadMachineDefinition(reference, files, file.path)),
      loadProgram: remembered((program) => readProgram(program, files, file.path)),
    });
    // A mistake so far would make every case seem wrong too.
    const readableRows = mistakes.count === 0 ? rows : [];
    const meanTolerance = top.read('meanTolerance', readTolerance);
    return {
      name: top.read('name', readName) ?? stemOf(file.path),
      description: top.read('description', readText),
      meanTolerance: meanTolerance === 'shown' ? undefined : meanTolerance,
      cases: mistakes.attemptEach(readableRows, (row) => readRow(row, context)).flat(),
    };
  });
}
