// The shapes that every kind of file is made of. `what` names the value in messages.
import type { InputError, Place } from '../../core-sim/input-error.ts';
import { readOneOf } from '../../core-sim/names.ts';
import { mistakeAt, type Mistakes } from './mistakes.ts';
import type { Entry, ScalarNode, YamlNode } from './nodes.ts';

const LONGEST_QUOTED = 40;
const LONGEST_NAME = 200;

export function wrongShape(node: YamlNode, what: string, expected: string): InputError {
  if (node.kind === 'empty') return mistakeAt(node.place, `${what} must be ${expected}, but is empty`);
  const found = node.kind === 'scalar' ? `"${node.text.slice(0, LONGEST_QUOTED)}"` : `a ${node.kind}`;
  return mistakeAt(node.place, `${what} must be ${expected}, not ${found}`);
}

/** A list's items. A lone value stands for a list of one. */
export function itemsOf(node: YamlNode | undefined): readonly YamlNode[] {
  if (!node || node.kind === 'empty') return [];
  return node.kind === 'list' ? node.items : [node];
}

export function scalarOf(node: YamlNode, what: string): ScalarNode {
  if (node.kind !== 'scalar') throw wrongShape(node, what, 'text');
  return node;
}

export function readText(node: YamlNode, what: string): string {
  const text = scalarOf(node, what).text.trim();
  if (text === '') throw mistakeAt(node.place, `${what} is empty`);
  return text;
}

export function readName(node: YamlNode, what: string): string {
  const name = readText(node, what);
  if (name.length > LONGEST_NAME) throw mistakeAt(node.place, `${what} is longer than ${LONGEST_NAME} characters`);
  return name;
}

/** A node as readSetting takes it. Of a list or a mapping, that needs only to see which it is. */
export function writtenValue(node: YamlNode): unknown {
  return node.kind === 'scalar' ? node.text : { empty: null, list: [], mapping: {} }[node.kind];
}

/** The keys that a mapping may have. */
export interface Keys<Name extends string = string> {
  /** The canonical name of a key, or undefined for one to pass over. Throws an InputError for an unknown one. */
  readonly read: (written: string) => Name | undefined;
  /** Two names with the same meaning may not stand in one mapping. */
  readonly meaningOf?: (name: Name) => string;
}

/** Keys from a fixed list, in any spelling. */
export function keysFrom<Name extends string>(names: readonly Name[]): Keys<Name> {
  return { read: (written) => readOneOf('key', written, names) };
}

/** At the top of a file, `x-` keys are the user's own, for anchors, and `$schema` is an editor's. */
export const IGNORED_KEY = /^(x-|\$schema$)/;

export interface Field<Name extends string = string> extends Entry {
  readonly name: Name;
  /** Of its value. */
  readonly place: Place;
}

function repeatedKey(key: ScalarNode, earlier: ScalarNode): InputError {
  const clash = key.text === earlier.text ? 'is already given' : `sets the same as "${earlier.text}"`;
  return mistakeAt(key.place, `"${key.text}" ${clash} on line ${earlier.place.line}; keep one`);
}

/** `{ vlen:128 }` is valid YAML, but has one key and no value. */
function refuseJoinedValue({ key, value }: Entry): void {
  const [, name, rest] = /^([\w-]+)\s*[:=]\s*(\S.*)$/.exec(key.text) ?? [];
  if (name && value.kind === 'empty') throw mistakeAt(key.place, `write "${name}: ${rest}", with a colon and a space`);
}

/** A mapping's entries by canonical name, without those whose keys are mistaken. Nothing stands for no entries. */
export function fieldsOf<Name extends string>(
  node: YamlNode | undefined,
  what: string,
  keys: Keys<Name>,
  mistakes: Mistakes,
): Field<Name>[] {
  if (!node || node.kind === 'empty') return [];
  if (node.kind !== 'mapping') throw wrongShape(node, what, 'a mapping ("key: value")');
  const fields = new Map<string, Field<Name>>();
  for (const entry of node.entries) {
    mistakes.attempt(entry.key.place, () => {
      refuseJoinedValue(entry);
      const name = keys.read(entry.key.text);
      if (name === undefined) return;
      const meaning = keys.meaningOf?.(name) ?? name;
      const earlier = fields.get(meaning);
      if (!earlier) fields.set(meaning, { ...entry, name, place: entry.value.place });
      else if (!entry.merged) throw repeatedKey(entry.key, earlier.key);
    });
  }
  return [...fields.values()];
}

/** A mapping with fixed keys, each of which is read by itself so that a mistake in one does not hide the next. */
export class Section<Name extends string> {
  readonly fields: readonly Field<Name>[];
  /** Whether every key is known. If not, a key that seems missing may just be misspelt. */
  readonly isSound: boolean;
  private readonly mistakes: Mistakes;

  constructor(node: YamlNode, what: string, keys: Keys<Name>, mistakes: Mistakes) {
    const before = mistakes.count;
    this.fields = fieldsOf(node, what, keys, mistakes);
    this.isSound = mistakes.count === before;
    this.mistakes = mistakes;
  }

  /** A key with no value counts as left out, as when all that was under it is commented out. */
  get(name: Name): YamlNode | undefined {
    return this.fields.find((field) => field.name === name && field.value.kind !== 'empty')?.value;
  }

  /** Undefined if the key is left out or its value is mistaken. */
  read<Value>(name: Name, read: (node: YamlNode, name: Name) => Value): Value | undefined {
    const node = this.get(name);
    return node && this.mistakes.attempt(node.place, () => read(node, name));
  }
}
