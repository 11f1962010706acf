import type { Machine } from '../../machine/parameters.ts';
import { UNLIMITED_BANDWIDTH } from '../../machine/parameters/memory.ts';
import { Bookings } from '../bookings.ts';
import { Cause } from '../causes.ts';
import { LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import { type Clock, enqueue, type TimingState } from '../state.ts';
import { AddressUnit } from './address-unit.ts';
import { hierarchyShapeOf } from './hierarchy-shape.ts';
import { busiestBankWords, MemoryBanks } from './memory-banks.ts';
import type { Traffic } from './traffic.ts';

/** What memory adds to a run of accesses. Each stamp is the cycle in which they would count as made in ideal memory. */
export interface Transfer {
  /** Cycles that they stood still because too many requests were under way, or a bank was taken. */
  readonly heldUp: number;
  readonly cause: Cause;
  readonly firstData: Stamp;
  readonly lastData: Stamp;
}

/** When a run of requests is first and last answered, and the cycles that it stood still. */
interface Answers {
  readonly heldUp: number;
  readonly first: number;
  readonly last: number;
}

const [REFILL_BUS, MEMORY_BUS] = [0, 1];

/** The part of `total` that falls to one of `parts` even shares. Rounding favours the first. */
function share(total: number, part: number, parts: number): number {
  return Math.ceil((total * (part + 1)) / parts) - Math.ceil((total * part) / parts);
}

/** From the request of a fetch to its issue, when the instruction cache hits. */
export function fetchCycles({ fetchLatency, icacheSize, icacheLatency }: Machine): number {
  return fetchLatency + (icacheSize > 0 ? icacheLatency : 0);
}

/** The time that requests take past the first-level caches. For an in-order core, they are answered in the order made. */
export class MemorySystem {
  readonly addressUnit: AddressUnit;
  private readonly machine: Machine;
  private readonly clock: Clock;
  private readonly banks: MemoryBanks;
  private readonly hitCycles: number;
  /** When each of the latest data requests, and each of the latest second-level misses, is answered, oldest first. */
  private readonly answered: Float64Array;
  private readonly bypassAnswered: Float64Array;
  private readonly l2Answered: Float64Array;
  private readonly busFree: Float64Array;
  /** Set if a request may use a gap before those made earlier. */
  private readonly busBookings: readonly Bookings[] | undefined;

  constructor(machine: Machine, state: TimingState, clock: Clock) {
    this.machine = machine;
    this.clock = clock;
    this.addressUnit = new AddressUnit(machine, state, clock);
    this.banks = new MemoryBanks(machine.memoryBanks, state, clock);
    this.hitCycles = machine.dcacheSize > 0 ? machine.dcacheLatency : 0;
    this.answered = state.stamps(hierarchyShapeOf(machine).mostRequests);
    this.bypassAnswered = state.stamps(hierarchyShapeOf(machine).mostBypassing);
    this.l2Answered = state.stamps(machine.l2Size > 0 ? machine.l2Misses : 0);
    this.busFree = state.stamps(2);
    const most = 2 * (this.answered.length + this.bypassAnswered.length + this.l2Answered.length + 1);
    this.busBookings = machine.outOfOrder
      ? [REFILL_BUS, MEMORY_BUS].map(() => new Bookings(1, most, state, clock))
      : undefined;
  }

  /** When an instruction whose line was asked for in `cycle` can issue. */
  fetch({ requests, memoryRequests, memoryBytes }: Traffic, cycle: number): Stamp {
    if (requests === 0) return LONG_AGO;
    return stamp(this.serve(cycle, this.machine.icacheLine, memoryRequests > 0, memoryBytes), Cause.instructionCache);
  }

  /** When a scalar access can be made. */
  accepts({ requests, prefetch, l2Prefetch, banks }: Traffic): Stamp {
    let room = requests > 0 || prefetch ? this.answered[0] : LONG_AGO;
    if (l2Prefetch) room = Math.max(room, this.l2Answered[0] - this.machine.l2Latency);
    if (banks === 0) return stamp(room, Cause.dataMemory);
    const free = this.banks.firstFree(banks, Math.max(room, this.clock.now), busiestBankWords(banks));
    return stamp(free, free > room ? Cause.bankConflict : Cause.dataMemory);
  }

  /** Makes one of `parts` even shares of an instruction's requests, spread over `cycles` from `start`. */
  transfer(traffic: Traffic, start: number, cycles = 1, part = 0, parts = 1): Transfer {
    const words = traffic.banks && share(busiestBankWords(traffic.banks), part, parts);
    const begins = words > 0 ? this.banks.take(traffic.banks, start, words) : start;
    const lasts = Math.max(cycles, words);
    const { heldUp, first, last } = this.request(traffic, begins, lasts, part, parts);
    const lastWithoutMisses = begins + lasts - 1;
    const made = lastWithoutMisses + heldUp;
    const ends = part === parts - 1 ? this.prefetch(traffic, made) : made;
    const lastData = Math.max(last, ends);
    const isConflict = lastData === lastWithoutMisses && lastData >= start + cycles;
    const cause = isConflict ? Cause.bankConflict : Cause.dataMemory;
    const late = stamp(traffic.bypasses ? 0 : this.hitCycles, cause);
    return { heldUp: ends - (start + cycles - 1), cause, firstData: first + late, lastData: lastData + late };
  }

  private request(traffic: Traffic, start: number, cycles: number, part: number, parts: number): Answers {
    const { machine } = this;
    const answered = traffic.bypasses ? this.bypassAnswered : this.answered;
    const requests = share(traffic.requests, part, parts);
    const toMemory = Math.min(requests, share(traffic.memoryRequests, part, parts));
    const bytes = share(traffic.memoryBytes, part, parts);
    const refillBytes = machine.dcacheSize > 0 && !traffic.bypasses ? machine.dcacheLine : 0;

    let firstData =
      traffic.awaits > 0 && part === 0 ? Math.max(start, answered[answered.length - traffic.awaits]) : start;
    const inL2 = traffic.l2Awaits > 0 && part === 0 ? (this.l2Answered.at(-traffic.l2Awaits) ?? LONG_AGO) : LONG_AGO;
    let heldUp = 0;
    let lastAnswer = start;
    for (let request = 0; request < requests; request++) {
      const due = start + Math.floor((request * cycles) / requests) + heldUp;
      const made = Math.max(due, answered[0]);
      heldUp += made - due;
      const served = this.serve(
        Math.max(made, inL2 - machine.l2Latency),
        refillBytes,
        share(toMemory, request, requests) > 0,
        share(bytes, request, requests),
      );
      lastAnswer = Math.max(served, this.busBookings ? lastAnswer : answered[answered.length - 1]);
      enqueue(answered, lastAnswer);
      if (request === 0) firstData = Math.max(firstData, lastAnswer);
    }
    return { heldUp, first: firstData, last: Math.max(firstData, lastAnswer) };
  }

  /** Makes an access's prefetches from `cycle`, and gives the cycle of the last. The access waits for room for them. */
  private prefetch({ prefetch, l2Prefetch }: Traffic, cycle: number): number {
    let made = prefetch ? cycle + this.request(prefetch, cycle, 1, 0, 1).heldUp : cycle;
    for (let request = 0; l2Prefetch && request < l2Prefetch.requests; request++) {
      made = Math.max(made, this.l2Answered[0] - this.machine.l2Latency);
      this.serve(made, 0, true, share(l2Prefetch.memoryBytes, request, l2Prefetch.requests));
    }
    return made;
  }

  /** The cycle in which a request made in `cycle` is answered. */
  private serve(cycle: number, refillBytes: number, toMemory: boolean, memoryBytes: number): number {
    const { l2Answered, machine } = this;
    const hasL2 = l2Answered.length > 0;
    let answered = cycle + (hasL2 ? machine.l2Latency : 0);
    if (toMemory && hasL2) answered = Math.max(answered, l2Answered[0]);
    const isLimited = machine.memoryBandwidth < UNLIMITED_BANDWIDTH;
    const moved = isLimited ? this.takeBus(MEMORY_BUS, answered, memoryBytes / machine.memoryBandwidth) : answered;
    if (toMemory) answered = moved + machine.memoryLatency;
    if (toMemory && hasL2) enqueue(l2Answered, answered);
    return this.takeBus(REFILL_BUS, answered, refillBytes / machine.refillWidth);
  }

  /** Gives the cycle after the transfer. */
  private takeBus(bus: number, from: number, cycles: number): number {
    if (cycles === 0) return from;
    const whole = Math.ceil(cycles);
    const bookings = this.busBookings?.[bus];
    if (!bookings) return (this.busFree[bus] = Math.max(from, this.busFree[bus]) + whole);
    const start = bookings.firstFree(from, whole);
    bookings.book(start, whole);
    return start + whole;
  }
}
