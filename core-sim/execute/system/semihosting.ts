// Semihosting: how picolibc, and programs made for a debugger, print and exit. An operation is in a0, and a1 points
// at its arguments.
import { NANOSECONDS_A_SECOND } from './calls/time.ts';
import { ProgramStop } from './program-stop.ts';
import { Descriptor } from './streams.ts';
import { argumentOf, type Caller, Failure, storeWords, wordBytes } from './system-call.ts';

const [A0, A1] = [10, 11];

/** `slli x0, x0, 31`, `ebreak`, `srai x0, x0, 7`. */
const SEQUENCE = [0x01f01013n, 0x00100073n, 0x40705013n];
const INSTRUCTION_BYTES = 4;

const FAILED = -1;
const NORMAL_EXIT = 0x20026;

/** The one file: its magic, then the bits for an exit with a code and for a standard error of its own. */
const FEATURES = new TextEncoder().encode('SHFB\x03');
const FEATURES_HANDLE = 3;
/** The modes of `open` come in fours: to read, to write and to append. Those of the console are its three streams. */
const MODES_A_STREAM = 4;

type Operation = (argument: (index: number) => number, block: number) => number;

export class Semihosting {
  private readonly caller: Caller;
  private featuresRead = 0;

  private readonly operations: Readonly<Record<number, Operation>> = {
    0x01: /* open */ (argument) => this.open(argument(0), argument(1), argument(2)),
    0x02: /* close */ () => 0,
    0x03: /* writec */ (_, block) => this.write(Descriptor.stdout, block, 1),
    0x04: /* write0 */ (_, block) => this.write(Descriptor.stdout, block, this.lengthOfText(block)),
    0x05: /* write */ (argument) => this.write(argument(0), argument(1), argument(2)),
    0x06: /* read */ (argument) => this.read(argument(0), argument(1), argument(2)),
    0x07: /* readc */ () => FAILED,
    0x09: /* istty */ (argument) => Number(argument(0) <= Descriptor.stderr),
    0x0a: /* seek */ (argument) => this.seek(argument(0), argument(1)),
    0x0c: /* flen */ (argument) => (argument(0) === FEATURES_HANDLE ? FEATURES.length : FAILED),
    0x0e: /* remove */ () => FAILED,
    0x0f: /* rename */ () => FAILED,
    0x10: /* clock */ () => Math.floor((100 * this.ticks()) / NANOSECONDS_A_SECOND),
    0x11: /* time */ () => Math.floor(this.ticks() / NANOSECONDS_A_SECOND),
    0x12: /* system */ () => FAILED,
    0x13: /* errno */ () => -Failure.ENOENT,
    0x15: /* get_cmdline */ (argument, block) => this.giveEmptyCommandLine(argument(0), block),
    // On RV32 the plain exit has no block, and so no code.
    0x18: /* exit */ (argument, block) =>
      wordBytes(this.caller.hart) === 4 ? this.exit(block, 0) : this.exit(argument(0), argument(1)),
    0x20: /* exit_extended */ (argument) => this.exit(argument(0), argument(1)),
    0x30: /* elapsed */ (_, block) => this.storeTicks(block),
    0x31: /* tickfreq */ () => NANOSECONDS_A_SECOND,
  };

  constructor(caller: Caller) {
    this.caller = caller;
  }

  /** Whether the `ebreak` at `pc` is a request. */
  isRequest(pc: number): boolean {
    const { memory } = this.caller.hart;
    return SEQUENCE.every((word, index) => {
      const address = pc + (index - 1) * INSTRUCTION_BYTES;
      return memory.find(address, INSTRUCTION_BYTES, 'load') >= 0 && memory.load(address, INSTRUCTION_BYTES) === word;
    });
  }

  serve(pc: number): void {
    const { hart } = this.caller;
    const [number, block] = [hart.toAddress(hart.x[A0]), hart.toAddress(hart.x[A1])];
    const operation = this.operations[number];
    if (!operation) throw new ProgramStop('trap', `semihosting operation 0x${number.toString(16)} is not supported`);
    const bytes = wordBytes(hart);
    const argument = (index: number): number => argumentOf(hart, hart.memory.load(block + index * bytes, bytes));
    hart.setX(A0, BigInt(operation(argument, block)));
    hart.nextPc = pc + INSTRUCTION_BYTES;
  }

  private open(path: number, mode: number, length: number): number {
    const name = new TextDecoder().decode(this.caller.hart.memory.slice(path, length, 'load'));
    if (name === ':tt') return Math.min(Math.floor(mode / MODES_A_STREAM), Descriptor.stderr);
    if (name !== ':semihosting-features') return FAILED;
    this.featuresRead = 0;
    return FEATURES_HANDLE;
  }

  /** Gives the count of bytes that were not written. */
  private write(handle: number, address: number, size: number): number {
    const { hart, streams } = this.caller;
    return streams.write(handle, hart.memory.slice(address, size, 'load')) ? 0 : size;
  }

  /** Gives the count of bytes that were not read. */
  private read(handle: number, address: number, size: number): number {
    if (handle !== FEATURES_HANDLE) return size;
    const bytes = FEATURES.subarray(this.featuresRead, this.featuresRead + size);
    this.caller.hart.memory.slice(address, bytes.length, 'store').set(bytes);
    this.featuresRead += bytes.length;
    return size - bytes.length;
  }

  private seek(handle: number, position: number): number {
    if (handle !== FEATURES_HANDLE) return FAILED;
    this.featuresRead = position;
    return 0;
  }

  private lengthOfText(address: number): number {
    let length = 0;
    while (this.caller.hart.memory.load(address + length, 1) !== 0n) length++;
    return length;
  }

  private giveEmptyCommandLine(buffer: number, block: number): number {
    const { hart } = this.caller;
    hart.memory.store(buffer, 1, 0n);
    storeWords(hart, block, [buffer, 0]);
    return 0;
  }

  private exit(reason: number, code: number): number {
    this.caller.hart.exitCode = reason === NORMAL_EXIT ? code >>> 0 : 1;
    return 0;
  }

  private ticks(): number {
    return this.caller.hart.environment.cycles();
  }

  private storeTicks(address: number): number {
    storeWords(this.caller.hart, address, [this.ticks()], 8);
    return 0;
  }
}
