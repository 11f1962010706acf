// Parameters as machine files and sweep files write them.
import { InputError } from '../../core-sim/input-error.ts';
import { findParameterName, parameters, readParameterValue, targetOf } from '../../core-sim/machine/parameters.ts';
import { matchName, unknownName } from '../../core-sim/names.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import { type Field, type Keys, writtenValue } from '../yaml/read-nodes.ts';

/** The keys of a mapping of parameters, which may also hold `others`. */
export function parameterKeys(others: readonly string[] = [], noun = 'parameter'): Keys {
  return {
    read(written) {
      const name = matchName(written, others) ?? findParameterName(written);
      if (name === undefined) throw new InputError(unknownName(noun, written, [...others, ...Object.keys(parameters)]));
      return name;
    },
    meaningOf: targetOf,
  };
}

export function readParameters(fields: readonly Field[], mistakes: Mistakes): Settings {
  return Object.fromEntries(
    mistakes.attemptEach(fields, ({ name, value }) => [name, readParameterValue(name, writtenValue(value))]),
  );
}
