import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import { eventAccount, type Ledger } from '../ledger.ts';
import { fetchCycles } from '../memory/memory-system.ts';
import { type Stamp, stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import type { Operation } from '../steps/step.ts';
import type { FrontEnd } from './front-end.ts';

const REDIRECTS = eventAccount('redirects');

/** Keeps issue full from any address. A taken branch ends its cycle, and a mispredicted one loses `fetchLatency` more. */
export class StreamFrontEnd implements FrontEnd {
  private readonly machine: Machine;
  private readonly ledger: Ledger;
  private readonly resumes: Float64Array;

  constructor(machine: Machine, state: TimingState, ledger: Ledger) {
    this.machine = machine;
    this.ledger = ledger;
    this.resumes = state.stamps(1);
  }

  offers(): Stamp {
    return this.resumes[0];
  }

  recovered(): Stamp {
    return this.resumes[0];
  }

  issued({ instruction, taken, mispredicted }: Operation, cycle: number, _slot: number, wait: number): void {
    const { earlyJumps } = this.machine;
    const fetchLatency = fetchCycles(this.machine);
    const { timing } = instruction.row;
    if (mispredicted) {
      const saved = earlyJumps && timing !== 'branch' ? 1 : 0;
      this.resumes[0] = stamp(cycle + wait + 1 + fetchLatency - saved, Cause.mispredict);
      this.ledger.add(REDIRECTS, 1);
    } else if (timing === 'fetchFence') {
      this.resumes[0] = stamp(cycle + 1 + fetchLatency, Cause.serialising);
    } else if (taken) {
      this.resumes[0] = stamp(cycle + 1, Cause.fetch);
    }
  }
}
