// HTIF: how bare-metal programs made for Spike and for RTL test benches print and exit.
import type { Program } from '../../program/program.ts';
import { ProgramStop } from './program-stop.ts';
import { Descriptor } from './streams.ts';
import type { Caller } from './system-call.ts';
import { serveSystemCall } from './system-calls.ts';

const WORD = 8;
const PAYLOAD_BITS = 48;
/** A request's top 16 bits: its device, then its command. */
const Request = { system: 0x0000, putCharacter: 0x0101 } as const;
const ARGUMENT_SLOTS = [1, 2, 3, 4, 5, 6];

export class HostInterface {
  private readonly caller: Caller;
  private readonly toHost: number;
  private readonly fromHost: number | undefined;

  private constructor(caller: Caller, toHost: number, fromHost: number | undefined) {
    this.caller = caller;
    this.toHost = toHost;
    this.fromHost = fromHost;
  }

  /** A program has one if it defines `tohost` in memory that it can write. */
  static of({ symbols }: Program, caller: Caller): HostInterface | undefined {
    const [toHost, fromHost] = ['tohost', 'fromhost'].map((name) => {
      const address = symbols.get(name)?.address;
      return address !== undefined && caller.hart.memory.find(address, WORD, 'store') >= 0 ? address : undefined;
    });
    return toHost === undefined ? undefined : new HostInterface(caller, toHost, fromHost);
  }

  /** Serves the request in `tohost`, and says whether there was one. */
  poll(): boolean {
    const { hart, streams } = this.caller;
    const request = BigInt.asUintN(8 * WORD, hart.memory.load(this.toHost, WORD));
    if (request === 0n) return false;
    hart.memory.store(this.toHost, WORD, 0n);

    const payload = BigInt.asUintN(PAYLOAD_BITS, request);
    const kind = Number(request >> BigInt(PAYLOAD_BITS));
    if (kind === Request.putCharacter) streams.write(Descriptor.stdout, Uint8Array.of(Number(payload & 0xffn)));
    // A negative exit code fills the top bits with ones.
    else if (request & 1n) hart.exitCode = Number(BigInt.asUintN(32, payload >> 1n));
    else if (kind === Request.system) this.forwardSystemCall(Number(payload));
    else throw new ProgramStop('trap', `tohost holds 0x${request.toString(16)}, which asks for an unknown device`);
    return true;
  }

  /** The block holds the call's number, which its result replaces, and then its arguments. */
  private forwardSystemCall(block: number): void {
    const { memory } = this.caller.hart;
    const slot = (index: number): bigint => memory.load(block + index * WORD, WORD);
    memory.store(block, WORD, serveSystemCall(this.caller, Number(slot(0)), ARGUMENT_SLOTS.map(slot)));
    if (this.fromHost !== undefined) memory.store(this.fromHost, WORD, 1n);
  }
}
