import { call, type Code, repeatWhile } from '../../../wasm/code.ts';
import type { ModuleBuilder } from '../../../wasm/module.ts';
import { i32, i64 } from '../../../wasm/numeric.ts';
import { SIMD_BYTES, v128 } from '../../../wasm/simd.ts';

/** Copies one value of 1, 2, 4, 8 or 16 bytes within the arena. */
export function copyValue(to: Code, from: Code, bytes: number): Code {
  return bytes === SIMD_BYTES
    ? v128.store(bytes, to, v128.load(bytes)(from))
    : i64.stores[bytes](to, 0, i64.loads[bytes](from));
}

/** Copies runs that do not overlap. For runs as short as vector registers, a loop is faster than `memory.copy`. */
export function copyRun(module: ModuleBuilder, to: Code, from: Code, length: Code): Code {
  const copy = module.define('copy', { parameters: ['i32', 'i32', 'i32'] }, (locals) => {
    const [target, source, end] = locals.parameters.map(({ get }) => get);
    const done = locals.declare('i32');
    return [SIMD_BYTES, 4, 1].map((bytes) => {
      const next = i32.add(done.get, i32.const(bytes));
      const step = copyValue(i32.add(target, done.get), i32.add(source, done.get), bytes);
      return repeatWhile(i32.le_u(next, end), [step, done.set(next)]);
    });
  });
  return call(copy, to, from, length);
}
