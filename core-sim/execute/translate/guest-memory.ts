// Finds guest addresses in the arena. Whatever is not plainly allowed is left to the interpreter.
import type { Memory, Region } from '../../hart/memory.ts';
import type { Emitter } from './emitter.ts';
import { readState, State } from './state.ts';
import { block, branch, type Code, when } from '../../wasm/code.ts';
import { convert, i32 } from '../../wasm/numeric.ts';

export type Direction = 'load' | 'store';

const WIDEST_SCALAR = 8;

/** Adding this to a distance into a region cannot overflow. */
export const LONGEST_EXTENT = 2 ** 30;

/** Few programs have any besides the main one, and each costs code at every access. */
const MOST_OTHER_REGIONS = 3;

const firstAllowed = (region: Region, direction: Direction): number =>
  direction === 'load' ? region.start : region.firstWritable;

/** How many addresses of the region any scalar access may start at. */
export function spanOf(region: Region, direction: Direction): number {
  return Math.max(0, region.end - firstAllowed(region, direction) - (WIDEST_SCALAR - 1));
}

/** The addresses from `first` that an access may start at, as many as the i32 `span` says. `first` is at `offset`. */
export interface Window {
  readonly first: number;
  readonly span: Code;
  readonly offset: number;
}

function windowOn(region: Region, direction: Direction, span: Code): Window {
  const first = firstAllowed(region, direction);
  return { first, span, offset: region.offset + (first - region.start) };
}

/** The main region grows with the heap, so its span is not a constant. */
export function mainWindow({ main }: Memory, direction: Direction): Window {
  return windowOn(main, direction, readState(direction === 'load' ? State.loadSpan : State.storeSpan));
}

function otherWindows({ main, regions }: Memory, direction: Direction): Window[] {
  const others = regions.filter((region) => region !== main && spanOf(region, direction) > 0);
  return others
    .slice(0, MOST_OTHER_REGIONS)
    .map((each) => windowOn(each, direction, i32.const(spanOf(each, direction))));
}

/** A place in the arena, as an access takes it. `find` must run first. */
export interface Position {
  readonly find: Code;
  readonly base: Code;
  readonly offset: number;
}

/**
 * Where a scalar at `address` is. With `extent`, an i32 up to LONGEST_EXTENT, the bytes that far beyond it must be
 * allowed too. Both may be computed more than once.
 */
export function locate(emitter: Emitter, address: Code, direction: Direction, extent?: Code): Position {
  const { hart, xType, locals } = emitter.region;
  const distance = locals.scratch(xType.type);
  const base = convert(distance.get, xType, i32);
  const isOutside = ({ first, span }: Window): Code => {
    const start = distance.tee(xType.sub(address, xType.const(first)));
    const startsOutside = xType.ge_u(start, convert(span, i32, xType));
    return extent === undefined ? startsOutside : i32.or(startsOutside, i32.ge_u(i32.add(base, extent), span));
  };

  const [main, others] = [mainWindow(hart.memory, direction), otherWindows(hart.memory, direction)];
  if (others.length === 0) return { find: emitter.stopIf(isOutside(main)), base, offset: main.offset };

  const [found, position] = [Symbol(), locals.scratch('i32')];
  const tries = [main, ...others].map((window) =>
    when(i32.eqz(isOutside(window)), [position.set(i32.add(base, i32.const(window.offset))), branch(found)]),
  );
  return { find: block(found, [tries, emitter.stopIf(i32.const(1))]), base: position.get, offset: 0 };
}
