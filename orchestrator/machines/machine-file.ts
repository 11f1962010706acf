// One machine file as it is written, before its `extend` is followed.
import { InputError } from '../../core-sim/input-error.ts';
import { findParameterName } from '../../core-sim/machine/parameters.ts';
import { readOneOf } from '../../core-sim/names.ts';
import type { Settings } from '../../core-sim/setting.ts';
import { stemOf } from '../files/file-source.ts';
import { mistakeAt, type Mistakes } from '../yaml/mistakes.ts';
import type { Located, YamlNode } from '../yaml/nodes.ts';
import { parseYaml } from '../yaml/parse-yaml.ts';
import {
  type Field,
  fieldsOf,
  IGNORED_KEY,
  itemsOf,
  keysFrom,
  readName,
  readText,
  Section,
  wrongShape,
} from '../yaml/read-nodes.ts';
import { type Evidence, evidenceKinds } from './evidence.ts';
import { readInstructions, type WrittenInstruction } from './read-instructions.ts';
import { parameterKeys, readParameters } from './read-parameters.ts';

export const machineKeys = ['name', 'extend', 'description', 'evidence', 'sources', 'set', 'instructions'] as const;

export interface MachineFile {
  readonly name: string;
  readonly extend?: Located<string>;
  readonly description?: string;
  readonly evidence?: Evidence;
  readonly sources: readonly string[];
  readonly set: Settings;
  readonly instructions: readonly WrittenInstruction[];
  /** The fields of `set`, wherever they stand. */
  readonly setFields: readonly Field[];
}

function readEvidenceKind(node: YamlNode): Evidence['kind'] {
  return readOneOf('kind of evidence', readText(node, 'the kind of evidence'), evidenceKinds);
}

function readEvidence(node: YamlNode, mistakes: Mistakes): Evidence | undefined {
  if (node.kind === 'scalar') return { kind: readEvidenceKind(node), summary: 'Its file gives no details.' };
  const section = new Section(node, 'evidence', keysFrom(['kind', 'summary']), mistakes);
  if (!section.get('kind') || !section.get('summary')) throw new InputError('evidence needs a kind and a summary');
  const [kind, summary] = [section.read('kind', readEvidenceKind), section.read('summary', readText)];
  return kind && summary ? { kind, summary } : undefined;
}

/** Parameters may stand at the top as well as under `set`. They are read as one mapping, so none is given twice. */
function setFieldsOf(top: Section<string>, { place }: YamlNode, mistakes: Mistakes): Field[] {
  const under = top.read('set', (node) => fieldsOf(node, 'set', parameterKeys(), mistakes)) ?? [];
  const entries = [...top.fields.filter(({ name }) => findParameterName(name)), ...under];
  const ownEntries = entries.map(({ key, value }) => ({ key, value }));
  const mapping: YamlNode = { kind: 'mapping', place, entries: ownEntries };
  return fieldsOf(mapping, 'set', parameterKeys(), mistakes);
}

export function readMachineFile(file: string, text: string, mistakes: Mistakes): MachineFile {
  const root = parseYaml(file, text);
  if (root.kind === 'empty') throw mistakeAt(root.place, 'the file is empty; begin with "extend: generic"');
  if (root.kind !== 'mapping') throw wrongShape(root, 'a machine file', 'a mapping such as "extend: generic"');
  const keys = parameterKeys(machineKeys, 'key');
  const read = (key: string): string | undefined => (IGNORED_KEY.test(key) ? undefined : keys.read(key));
  const top = new Section(root, 'a machine file', { ...keys, read }, mistakes);
  const setFields = setFieldsOf(top, root, mistakes);
  return {
    name: top.read('name', readName) ?? stemOf(file),
    extend: top.read('extend', (node, key) => ({ value: readText(node, key), place: node.place })),
    description: top.read('description', readText),
    evidence: top.read('evidence', (node) => readEvidence(node, mistakes)),
    sources: mistakes.attemptEach(itemsOf(top.get('sources')), (node) => readText(node, 'a source')),
    set: readParameters(setFields, mistakes),
    setFields,
    instructions: top.read('instructions', (node) => readInstructions(node, mistakes)) ?? [],
  };
}
