// Parameters as machine files and sweep files write them.
import { findParameterName, parameters, readParameterValue, targetOf } from '../../core-sim/machine/parameters.ts';
import { readOneOf } from '../../core-sim/names.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import { type Field, type Keys, writtenValue } from '../yaml/read-nodes.ts';

/** The keys of a mapping of parameters, which may also hold `others`. */
export function parameterKeys(others: readonly string[] = [], noun = 'parameter'): Keys {
  const names = [...others, ...Object.keys(parameters)];
  return { read: (written) => findParameterName(written) ?? readOneOf(noun, written, names), meaningOf: targetOf };
}

export function readParameters(fields: readonly Field[], mistakes: Mistakes): Settings {
  return Object.fromEntries(
    mistakes.attemptEach(fields, ({ name, value }) => [name, readParameterValue(name, writtenValue(value))]),
  );
}
