// The `instructions` of a machine file, as they are written.
import type { Place } from '../../core-sim/input-error.ts';
import { readParameterValue } from '../../core-sim/machine/parameters.ts';
import { type OwnField, ownFieldNames, ownName, readMnemonic } from '../../core-sim/own-instructions/fields.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { type Field, fieldsOf, itemsOf, keysFrom, readText, Section, writtenValue } from '../yaml/read-nodes.ts';
import { readEncoding } from './read-encoding.ts';

export interface WrittenInstruction {
  readonly mnemonic: string;
  readonly place: Place;
  readonly section: Section<OwnField>;
  /** Under names such as `sad.latency`. */
  readonly settings: Settings;
}

function readInstruction({ name: mnemonic, key, value }: Field, mistakes: Mistakes): WrittenInstruction {
  const section = new Section(value, `the instruction ${mnemonic}`, keysFrom(ownFieldNames), mistakes);
  const settings: Record<string, SettingValue> = {};
  const written = (node: YamlNode, field: OwnField): unknown => {
    if (field === 'operands')
      return itemsOf(node)
        .map((item) => readText(item, 'an operand'))
        .join(', ');
    if (field !== 'encoding' || node.kind !== 'mapping') return writtenValue(node);
    return readEncoding(node, settings[ownName(mnemonic, 'operands')]?.toString(), mistakes);
  };
  for (const field of ownFieldNames) {
    const name = ownName(mnemonic, field);
    section.read(field, (node) => (settings[name] = readParameterValue(name, written(node, field))));
  }
  return { mnemonic, place: key.place, section, settings };
}

export function readInstructions(node: YamlNode, mistakes: Mistakes): WrittenInstruction[] {
  const fields = fieldsOf(node, 'instructions', { read: readMnemonic }, mistakes);
  return mistakes.attemptEach(fields, (field) => readInstruction(field, mistakes));
}
