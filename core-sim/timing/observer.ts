import type { Cause } from './causes.ts';
import type { Operation, Step } from './steps/step.ts';

/** The parts of an instruction's life after its issue. */
export const stageMeanings = {
  execute: 'in a scalar unit',
  queue: 'waiting for a unit or pipe',
  pipe: 'working in a vector pipe',
  finish: 'results on their way',
  commit: 'waiting to commit',
} as const;

export type StageName = keyof typeof stageMeanings;

/**
 * Watches one core as it applies its rules to every operation. It changes nothing. Cycles are the core's own, so they
 * include those outside a measured function.
 */
export interface CoreObserver {
  /** The core turns to a step. Slots charged in a pause belong to the operation before it. */
  beginStep(step: Step): void;
  /** The core turns to the next operation in program order, which all that follows is about. */
  beginOperation(operation: Operation): void;
  /** The ledger was charged these issue slots. */
  charged(cause: Cause, slots: number): void;
  /** The operation is in a stage from `start` until, but not in, `end`. `place` names the unit, pipe or queue. */
  occupied(stage: StageName, place: string, start: number, end: number): void;
  /** For these cycles of one of its stages, it makes no progress. */
  held(stage: StageName, cause: Cause, start: number, end: number): void;
}
