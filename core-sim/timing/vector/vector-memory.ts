import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import type { IssueClock } from '../issue/issue-clock.ts';
import type { MemorySystem, Transfer } from '../memory/memory-system.ts';
import { cycleOf, LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import type { Operation } from '../steps/step.ts';
import { Calendar } from './calendar.ts';
import type { VectorSchedule } from './vector-schedule.ts';

const [LOADS, STORES] = [0, 1];
const MOST_BURSTS = 16;

/** The vector unit's way to memory, and what its loads and stores mean for scalar ones. */
export class VectorMemory {
  private readonly system: MemorySystem;
  private readonly done: Float64Array;
  private readonly turnaround: number;
  /** When the port can next carry loads, and stores, after carrying the other. */
  private readonly turned: Float64Array;
  /** Only loads need booking, as every scalar access waits for vector stores anyway. */
  private readonly sharedPort: Calendar | undefined;

  constructor({ sharedMemoryPort, memoryTurnaround }: Machine, state: TimingState, system: MemorySystem) {
    this.system = system;
    this.done = state.stamps(2);
    this.turnaround = memoryTurnaround;
    this.turned = state.stamps(2);
    this.sharedPort = sharedMemoryPort ? new Calendar(MOST_BURSTS, state) : undefined;
  }

  /** When an operation's first beat may reach the port. */
  turnedRound({ unit }: VectorSchedule): Stamp {
    return unit === 'load' ? this.turned[LOADS] : unit === 'store' ? this.turned[STORES] : LONG_AGO;
  }

  /** Makes a stride's requests from `cycle`. Undefined if nothing lies between the operation and ideal memory. */
  transfer({ traffic, strides }: VectorSchedule, stride: number, cycle: number): Transfer | undefined {
    return traffic && this.system.transfer(traffic, cycle, strides[stride], stride, strides.length);
  }

  /** `count` of an operation's beats, from beat `first`, reach its unit one a cycle from `cycle`. */
  record({ unit, requests }: VectorSchedule, first: number, count: number, cycle: number): void {
    if (unit !== 'load' && unit !== 'store') return;
    const access = unit === 'load' ? LOADS : STORES;
    this.done[access] = Math.max(this.done[access], stamp(cycle + count, Cause.memoryOrder));
    if (this.turnaround > 0) {
      const other = access === LOADS ? STORES : LOADS;
      this.turned[other] = Math.max(this.turned[other], stamp(cycle + count + this.turnaround, Cause.vectorMemory));
    }
    if (unit === 'load' && first < requests) this.sharedPort?.book(cycle, Math.min(count, requests - first));
  }

  /** Addresses are not compared, so a scalar access waits for every vector access that it could conflict with. */
  holdUp({ instruction }: Operation, clock: IssueClock): void {
    const { timing } = instruction.row;
    const writes = timing === 'store' || timing === 'atomic';
    if (!writes && timing !== 'load') return;
    clock.waitFor(this.done[STORES]);
    if (writes) clock.waitFor(this.done[LOADS]);
    if (this.sharedPort) clock.waitFor(stamp(this.sharedPort.firstFree(clock.now), Cause.memoryPort));
  }

  drain(clock: IssueClock): void {
    clock.waitFor(stamp(cycleOf(this.done[STORES]), Cause.vectorMemory));
  }
}
