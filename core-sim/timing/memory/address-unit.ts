// The decoupled address unit, which makes the addresses of strided, indexed and segment accesses beside the pipes.
import { cyclesPerRegister } from '../../machine/datapath.ts';
import type { Machine } from '../../machine/parameters.ts';
import { parseVectorPipes } from '../../machine/vector-pipes.ts';
import { Bookings } from '../bookings.ts';
import { Cause } from '../causes.ts';
import { cycleOf, LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import type { Clock, TimingState } from '../state.ts';
import type { VectorSchedule } from '../vector/vector-schedule.ts';
import type { AccessWatcher } from './traffic-probes.ts';

/** Accesses that can be waiting in any queue. */
const MOST_WAITING = 256;

/** With `addressRunAhead`. It starts on an access as soon as that has issued and has its indices. */
export class AddressUnit {
  private readonly machine: Machine;
  /** Each pipe that loads or stores brings its generators. */
  private readonly generators: Bookings | undefined;

  constructor(machine: Machine, state: TimingState, clock: Clock) {
    const pipes = parseVectorPipes(machine.vectorPipes).filter(
      (pipe) => pipe.includes('load') || pipe.includes('store'),
    );
    this.machine = machine;
    this.generators = machine.addressRunAhead ? new Bookings(pipes.length, MOST_WAITING, state, clock) : undefined;
  }

  /**
   * Makes an access's addresses, no sooner than `from`, and gives the first start from which it does not overtake them.
   * `written` is when each vector register can be used in full.
   */
  prepare({ addressCycles, cycles, reads }: VectorSchedule, from: number, written: Float64Array): Stamp {
    const { generators, machine } = this;
    if (!generators || addressCycles === 0) return LONG_AGO;
    const indices = reads.filter(({ operand }) => operand === 'vs2');
    const cyclesEach = Math.ceil(addressCycles / indices.length);
    const lead = machine.chaining === 'beat' ? Math.min(cyclesEach, cyclesPerRegister(machine)) - 1 : 0;
    const ready = Math.max(
      from,
      ...indices.map(({ register }, position) => cycleOf(written[register]) - lead - position * cyclesEach),
    );
    const start = generators.firstFree(ready, addressCycles);
    generators.book(start, addressCycles);
    return stamp(start + addressCycles - cycles, Cause.vectorMemory);
  }
}

/** With `addressReuse`. Says whether a strided or indexed access visits the same addresses as the one before. */
export class RepeatedAddresses implements AccessWatcher {
  private readonly latest: number[] = [];
  private count = 0;
  private isSame = true;

  access(address: number): void {
    this.isSame &&= this.latest[this.count] === (address | 0);
    this.latest[this.count++] = address | 0;
  }

  finishAccess(): number {
    const { isSame, count } = this;
    this.latest.length = count;
    this.count = 0;
    this.isSame = true;
    return Number(isSame);
  }
}
