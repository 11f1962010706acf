import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import { cycleOf, LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import { enqueue } from '../state.ts';
import { accessOf } from '../steps/accesses.ts';
import type { Operation } from '../steps/step.ts';
import { Entries, type Surroundings } from './entries.ts';

/** Scalar and vector accesses under way. A load passes every store but the latest one that wrote its bytes. */
export class LoadStoreQueues {
  private readonly loads: Entries;
  private readonly stores: Entries;
  /** When each of the latest stores can hand its data to a load, oldest first. */
  private readonly forwarded: Float64Array;

  constructor({ loadQueue, storeQueue }: Machine, surroundings: Surroundings) {
    this.loads = new Entries(loadQueue, 'loadQueueFull', surroundings);
    this.stores = new Entries(storeQueue, 'storeQueueFull', surroundings);
    this.forwarded = surroundings.state.stamps(storeQueue);
  }

  waitForRoom(operation: Operation): void {
    const access = accessOf(operation);
    if (access) (access === 'load' ? this.loads : this.stores).waitForRoom();
  }

  /** When a load may start. */
  storeReady({ storesAgo }: Operation): Stamp {
    return storesAgo > 0 ? this.forwarded[this.forwarded.length - storesAgo] : LONG_AGO;
  }

  /** A store commits without waiting for its line, but keeps its entry until that has `arrived`. */
  enter(operation: Operation, done: Stamp, commit: Stamp, arrived: Stamp): void {
    const access = accessOf(operation);
    if (access === 'load') this.loads.hold(commit);
    if (access !== 'store') return;
    this.stores.hold(cycleOf(arrived) > commit ? arrived : commit);
    enqueue(this.forwarded, stamp(cycleOf(done), Cause.memoryOrder));
  }
}
