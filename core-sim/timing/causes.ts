import { customUnitMeanings } from '../extensions/custom-extension.ts';

/** Everything that a cycle can be spent on, with what it means to an architect. */
export const causeMeanings = {
  issue: 'Useful issue: the instructions that take a slot, divided by the issue width.',
  fetch: 'Fetch had nothing more to offer in that cycle, as after a taken branch.',
  mispredict: 'Fetch was recovering from a branch or jump that it did not foresee.',
  instructionCache: 'Fetch was waiting for a line that the instruction cache lacked.',
  pairing: 'A rule of the core kept an instruction from issuing with, or just after, another.',
  issueSlots: 'Every issue slot of the kind needed was taken.',
  dependency:
    'An instruction needed the result of an ALU instruction issued in the same cycle, or of a slower one of your own.',
  loadUse: 'Waiting for a scalar load or store.',
  dataMemory: 'Waiting for data from beyond the first-level cache, or for room for another miss.',
  bankConflict: 'A load or store was waiting for a bank of the scratchpad or data cache.',
  multiply: 'Waiting for a scalar multiply.',
  divide: 'Waiting for a scalar division.',
  float: 'Waiting for a scalar floating-point result.',
  unitBusy: 'Every scalar unit of the kind needed was taken.',
  readPorts: 'Too few scalar read ports.',
  writePorts: 'Too few scalar write ports.',
  commit: 'An out-of-order core with commitWidth below issueWidth was full of finished instructions.',
  serialising: 'A CSR access, fence or vsetvl held up what followed.',
  vectorIssue: 'The vector unit could not take instructions as fast as they came.',
  vectorMemory: 'The vector unit was loading or storing.',
  vectorAlu: 'The vector ALU was working.',
  vectorMultiply: 'The vector multiplier or divider was working.',
  vectorFloat: 'The vector floating-point unit was working.',
  vectorPermute: 'The vector unit was sliding, gathering or reducing.',
  vectorDependency: 'A vector instruction was waiting for another to write or read a register.',
  vectorReadPorts: 'Too few vector read ports, or a register bank that was taken.',
  vectorWritePorts: 'Too few vector write ports.',
  vectorToScalar: 'Waiting for a vector instruction to deliver a scalar.',
  memoryOrder:
    'A scalar load or store was waiting for earlier vector accesses; out of order, a load for the store of its data.',
  memoryPort: 'A scalar load was waiting for the memory port that it shares with the vector unit.',
  ...customUnitMeanings,
} as const;

export type CauseName = keyof typeof causeMeanings;

export const causeNames = Object.keys(causeMeanings) as readonly CauseName[];

/** A position in `causeNames`. */
export type Cause = number;

export const Cause = Object.fromEntries(causeNames.map((name, index) => [name, index])) as Readonly<
  Record<CauseName, Cause>
>;
