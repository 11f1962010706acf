import type { Stamp } from '../stamp.ts';
import type { Operation } from '../steps/step.ts';

/** Supplies instructions to issue, in program order. */
export interface FrontEnd {
  /** When the next operation is there to be issued. */
  offers(operation: Operation, now: number): Stamp;
  /** That operation has issued, in the given slot of its cycle. Out of order, it starts `wait` cycles later. */
  issued(operation: Operation, cycle: number, slot: number, wait: number): void;
  /** When fetch has got over the latest branch, for a pause. */
  recovered(): Stamp;
}
