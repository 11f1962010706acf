// Parameters as machine files and sweep files write them.
import {
  findParameterName,
  parameterNamesLike,
  readParameterValue,
  targetOf,
} from '../../core-sim/machine/parameters.ts';
import { readOneOf } from '../../core-sim/names.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import { type Field, type Keys, writtenValue } from '../yaml/read-nodes.ts';

/** The keys of a mapping of parameters, which may also hold `others`. */
export function parameterKeys(others: readonly string[] = [], noun = 'parameter'): Keys {
  const read = (written: string): string =>
    findParameterName(written) ?? readOneOf(noun, written, [...others, ...parameterNamesLike(written)]);
  return { read, meaningOf: targetOf };
}

export function readParameters(fields: readonly Field[], mistakes: Mistakes): Settings {
  return Object.fromEntries(
    mistakes.attemptEach(fields, ({ name, value }) => [name, readParameterValue(name, writtenValue(value))]),
  );
}
