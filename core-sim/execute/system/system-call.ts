// What the rows of the system-call table are made of.
import type { Hart } from '../../hart/hart.ts';
import type { Heap } from './heap.ts';
import type { Streams } from './streams.ts';

/** What a system call can reach. */
export interface Caller {
  readonly hart: Hart;
  readonly heap: Heap;
  readonly streams: Streams;
}

export interface SystemCall {
  readonly name: string;
  readonly number: number;
  /** Takes the arguments as `argumentOf` gives them. Gives the result, or one of `Failure`. */
  readonly serve: (caller: Caller, ...args: number[]) => number;
  /** Set if a program that has a trap handler but no `tohost` still needs the call, as its only way out. */
  readonly bypassesHandler?: true;
}

export function systemCall(name: string, number: number, serve: SystemCall['serve']): SystemCall {
  return { name, number, serve };
}

/** A call that does nothing but give `result`. */
export function answering(name: string, number: number, result: number): SystemCall {
  return systemCall(name, number, () => result);
}

/** Linux's error numbers, negated as a call returns them. */
export const Failure = {
  ENOENT: -2,
  EBADF: -9,
  EAGAIN: -11,
  ENOMEM: -12,
  ENODEV: -19,
  EINVAL: -22,
  ENOTTY: -25,
  ESPIPE: -29,
  ENOSYS: -38,
} as const;

/**
 * A register as an unsigned number. One too large to be exact becomes a huge number with the same low 32 bits, which
 * is as bad an address or size, and as good an `int`.
 */
export function argumentOf(hart: Hart, value: bigint): number {
  const unsigned = hart.toAddress(value);
  return Number.isSafeInteger(unsigned) ? unsigned : 2 ** 52 + Number(BigInt.asUintN(32, value));
}

export const PROCESS_ID = 1000;

/** The bytes of a `long` or a pointer. */
export function wordBytes({ options }: Hart): number {
  return options.isa.xlen / 8;
}

/** Stores `values` one after another, each as a `long` unless `bytes` says otherwise. */
export function storeWords(hart: Hart, address: number, values: readonly number[], bytes = wordBytes(hart)): void {
  values.forEach((value, index) => hart.memory.store(address + index * bytes, bytes, BigInt(value)));
}

/** Fills `bytes` with what stands in for randomness, which is the same on every run. */
export function fillWithNoise(bytes: Uint8Array): void {
  const GOLDEN_RATIO = 0x9e3779b9;
  for (let index = 0; index < bytes.length; index++) bytes[index] = Math.imul(index + 1, GOLDEN_RATIO) >>> 24;
}
