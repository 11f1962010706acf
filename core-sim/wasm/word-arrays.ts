// Helps to write a function of i32 values that works on the arrays of a Heap.
import type { Code } from './code.ts';
import type { Local } from './locals.ts';
import { ModuleBuilder } from './module.ts';
import { i32 } from './numeric.ts';

export const [ZERO, ONE] = [i32.const(0), i32.const(1)];

const addressOf = (array: Local, position: Code): Code => i32.add(array.get, i32.shl(position, i32.const(2)));

/** The word at `position + offset`. */
export function read(array: Local, position: Code, offset = 0): Code {
  return i32.load(addressOf(array, position), 4 * offset);
}

export function write(array: Local, position: Code, offset: number, value: Code): Code {
  return i32.store(addressOf(array, position), 4 * offset, value);
}

export const increase = (local: Local, amount: Code): Code => local.set(i32.add(local.get, amount));

export type Variables<Names extends readonly string[]> = Readonly<Record<Names[number], Local>>;

/** A module that exports one function, which is built on first use. */
export function heapModule<Parameters extends readonly string[], Locals extends readonly string[]>(
  parameters: Parameters,
  locals: Locals,
  body: (variables: Variables<Parameters> & Variables<Locals>) => Code,
): () => Buffer {
  const build = (): Buffer => {
    const module = new ModuleBuilder({ memoryPages: 0, isShared: true });
    const main = module.define('main', { parameters: parameters.map(() => 'i32'), result: 'i32' }, (own) => {
      const named = [
        ...parameters.map((name, position) => [name, own.parameters[position]] as const),
        ...locals.map((name) => [name, own.declare('i32')] as const),
      ];
      return body(Object.fromEntries(named) as Variables<Parameters> & Variables<Locals>);
    });
    return module.finish([main]);
  };
  let bytes: Buffer | undefined;
  return () => (bytes ??= build());
}
