// Finds guest addresses in the arena. Whatever is not plainly allowed is left to the interpreter.
import type { Region } from '../../hart/memory.ts';
import type { Emitter } from './emitter.ts';
import { readState, State } from './state.ts';
import { block, branchIf, type Code, drop, unreachable } from './wasm/code.ts';
import { convert, i32, i64 } from './wasm/numeric.ts';

export type Direction = 'load' | 'store';

const WIDEST_SCALAR = 8;

/** Few programs have any besides the main one, and each costs code at every access. */
const MOST_OTHER_REGIONS = 3;

const firstAllowed = (region: Region, direction: Direction): number =>
  direction === 'load' ? region.start : region.firstWritable;

/** How many addresses of the region any scalar access may start at. */
export function spanOf(region: Region, direction: Direction): number {
  return Math.max(0, region.end - firstAllowed(region, direction) - (WIDEST_SCALAR - 1));
}

/** A place in the arena, as an access takes it. `find` must run first. */
export interface Position {
  readonly find: Code;
  readonly base: Code;
  readonly offset: number;
}

/**
 * Where a scalar at `address` is. With `extent`, an i32 below 2^30, the bytes up to that far beyond it must be allowed
 * too. Both may be computed more than once.
 */
export function locate(emitter: Emitter, address: Code, direction: Direction, extent?: Code): Position {
  const { hart, xType, locals } = emitter.region;
  const { main, regions } = hart.memory;
  const distance = locals.scratch(xType.type);
  const widened = (value: Code): Code => (xType === i32 ? value : i64.extend_i32_u(value));
  const base = convert(distance.get, xType, i32);
  const offsetOf = (region: Region): number => region.offset + (firstAllowed(region, direction) - region.start);
  const isOutside = (region: Region): Code => {
    const span =
      region === main
        ? readState(direction === 'load' ? State.loadSpan : State.storeSpan)
        : i32.const(spanOf(region, direction));
    const start = distance.tee(xType.sub(address, xType.const(firstAllowed(region, direction))));
    const startsOutside = xType.ge_u(start, widened(span));
    return extent === undefined ? startsOutside : i32.or(startsOutside, i32.ge_u(i32.add(base, extent), span));
  };

  const others = regions.filter((region) => region !== main && spanOf(region, direction) > 0);
  if (others.length === 0) return { find: emitter.stopIf(isOutside(main)), base, offset: offsetOf(main) };

  const [found, position] = [Symbol(), locals.scratch('i32')];
  const tries = [main, ...others.slice(0, MOST_OTHER_REGIONS)].map((region) => [
    position.set(isOutside(region)),
    i32.add(base, i32.const(offsetOf(region))),
    branchIf(i32.eqz(position.get), found),
    drop,
  ]);
  const find = position.set(block(found, [tries, emitter.stopIf(i32.const(1)), unreachable], 'i32'));
  return { find, base: position.get, offset: 0 };
}
