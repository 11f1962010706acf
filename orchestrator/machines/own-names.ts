// A name such as `sad.latency` reads as a parameter anywhere. These checks see that there is such an instruction.
import { InputError } from '../../core-sim/input-error.ts';
import { findParameterName, readParameterValue } from '../../core-sim/machine/parameters.ts';
import { unknownName } from '../../core-sim/names.ts';
import { mnemonicsOf, splitOwnName } from '../../core-sim/own-instructions/fields.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import type { Entry, YamlNode } from '../yaml/nodes.ts';
import { itemsOf, writtenValue } from '../yaml/read-nodes.ts';

function refuseUnknown(mnemonic: string, defined: readonly string[]): void {
  if (defined.includes(mnemonic)) return;
  const hint = defined.length > 0 ? '' : '; a machine file defines one under "instructions"';
  throw new InputError(unknownName('instruction', mnemonic, defined) + hint);
}

/** Throws an InputError if `name` is a field of an instruction that is not one of `defined`. */
export function refuseUndefined(name: string, defined: readonly string[]): void {
  const own = splitOwnName(name);
  if (own) refuseUnknown(own.mnemonic, defined);
}

export function checkOwnEntry({ key, value }: Entry, defined: readonly string[], mistakes: Mistakes): void {
  mistakes.attempt(key.place, () => refuseUndefined(key.text, defined));
  const name = findParameterName(key.text);
  if (name !== 'ownInstructions') return;
  mistakes.attemptEach(itemsOf(value), (item) => {
    const ownInstructions = readParameterValue(name, writtenValue(item));
    for (const mnemonic of mnemonicsOf({ ownInstructions })) refuseUnknown(mnemonic, defined);
  });
}

/** Each of `sections` is a mapping of parameters, or a list of those. */
export function checkOwnNames(
  sections: readonly (YamlNode | undefined)[],
  defined: readonly string[],
  mistakes: Mistakes,
): void {
  const entries = sections.flatMap(itemsOf).flatMap((node) => (node.kind === 'mapping' ? node.entries : []));
  for (const entry of entries) checkOwnEntry(entry, defined, mistakes);
}
