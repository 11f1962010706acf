// Adds a machine file's instructions to its settings, and checks them against all that it inherits.
import type { Place } from '../../core-sim/input-error.ts';
import { resolveMachine } from '../../core-sim/machine/resolve.ts';
import { definedIn, joinMnemonics, mnemonicsOf, ownName } from '../../core-sim/own-instructions/fields.ts';
import { definitionErrorsOf } from '../../core-sim/own-instructions/machine-isa.ts';
import type { DefinitionError } from '../../core-sim/own-instructions/row.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import type { MachineFile } from './machine-file.ts';
import { checkOwnEntry } from './own-names.ts';

/** An inherited instruction goes wrong through what this file changes: a field of it, the ISA or another instruction. */
function placeOf({ mnemonic, field, offset }: DefinitionError, file: MachineFile): Place | undefined {
  const written = file.instructions.find((each) => each.mnemonic === mnemonic);
  const setting = (name: string): MachineFile['setFields'][number] | undefined =>
    file.setFields.find((each) => each.name === name);
  const node = field && (written?.section.get(field) ?? setting(ownName(mnemonic, field))?.value);
  if (node?.kind === 'scalar') return node.placeAt(offset + node.text.length - node.text.trimStart().length);
  return (node ?? written ?? setting('isa') ?? file.instructions.at(0) ?? file.setFields.at(0))?.place;
}

/** The instructions that are new in a file are built, unless it sets `ownInstructions` itself. */
function withInstructions(file: MachineFile, inherited: readonly Settings[], mistakes: Mistakes): Settings {
  const { set, instructions, setFields } = file;
  if (instructions.length === 0) return set;
  const fields: Settings = Object.assign({}, ...instructions.map(({ settings }) => settings));
  for (const { name, key } of setFields) {
    if (name in fields) mistakes.add(key.place, `${name} is also given under instructions; keep one`);
  }
  const known = definedIn(...inherited);
  const added = instructions.map(({ mnemonic }) => mnemonic).filter((mnemonic) => !known.includes(mnemonic));
  const ownInstructions = mistakes.attempt(instructions[0].place, () =>
    joinMnemonics([...mnemonicsOf(resolveMachine(...inherited)), ...added]),
  );
  return ownInstructions ? { ownInstructions, ...fields, ...set } : set;
}

export function layerOf(file: MachineFile, inherited: readonly Settings[], mistakes: Mistakes): Settings {
  const layer = withInstructions(file, inherited, mistakes);
  // What was mistaken is left out, and would only be found missing.
  if (mistakes.count > 0) return layer;
  const written = file.instructions.map(({ mnemonic }) => mnemonic);
  const defined = [...definedIn(...inherited), ...written];
  for (const field of file.setFields) checkOwnEntry(field, defined, mistakes);
  if (defined.length === 0 || mistakes.count > 0) return layer;

  // Of two that clash, the one that is written later takes the blame.
  const built = mnemonicsOf(resolveMachine(...inherited, layer)).sort(
    (a, b) => written.indexOf(a) - written.indexOf(b),
  );
  // Those that are not built may be alternatives that share an encoding, so each is checked alone.
  const alone = written.filter((mnemonic) => !built.includes(mnemonic));
  for (const ownInstructions of [built.join(' '), ...alone].filter(Boolean)) {
    const errors = definitionErrorsOf(resolveMachine(...inherited, layer, { ownInstructions }));
    for (const error of errors) mistakes.add(placeOf(error, file) ?? {}, error.message);
  }
  return layer;
}
