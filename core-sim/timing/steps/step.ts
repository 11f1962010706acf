// What a core is given to time. Addresses and operand values are gone; only the facts that a machine can feel remain,
// so the same few steps come again and again.
import type { Instruction } from '../../isa/instruction.ts';
import type { Vtype } from '../../isa/vector/vtype.ts';
import type { Traffic } from '../memory/traffic.ts';
import type { VectorSchedule } from '../vector/vector-schedule.ts';

/** Scalar registers are numbered x0 to x31, then f0 to f31. */
export const FIRST_FLOAT_REGISTER = 32;
export const SCALAR_REGISTERS = 64;
export const NO_REGISTER = -1;

/** Bits of the `division` fact. */
export const DivisionKind = { byZero: 1, repeated: 2 } as const;

/** What was special about one execution of an instruction. A fact that the machine cannot feel stays 0, or unset. */
export interface Facts {
  /** 1 if a predictor that works in program order got this branch or jump wrong. */
  mispredicted: number;
  /** DivisionKind bits. */
  division: number;
  /** 1 if a scalar access crosses a word boundary, or a unit-stride one does not start on a boundary of the port. */
  misaligned: number;
  /** That a unit-stride or strided access touches, on a machine that makes a request for each. */
  lines: number;
  /** Of a slide, in elements. */
  offset: number;
  /** 1 if it only runs a loop, on a machine whose hardware does that. */
  overhead: number;
  /** 1 if a strided or indexed access visits the addresses of the one before, on a machine that keeps them. */
  sameAddresses: number;
  /** Out of order, how many stores before a load the latest one that wrote its bytes came; 0 if none in the queue did. */
  storesAgo: number;
  /** The facts of an offloaded instruction, which only its extension understands. */
  details: readonly number[];
  /** Of fetching it, if it begins a line, and of its own accesses. Unset where memory is ideal. */
  fetchTraffic: Traffic | undefined;
  dataTraffic: Traffic | undefined;
}

export interface VectorSetting {
  readonly vl: number;
  readonly vtype: Vtype;
}

/** What vector operations share if they differ only in their place, or in their cache misses. */
export interface VectorForm extends VectorSetting {
  /** By the number of a vector unit. */
  readonly schedules: (VectorSchedule | undefined)[];
}

/** One executed instruction. */
export interface Operation extends Readonly<Facts> {
  readonly instruction: Instruction;
  /** The position of its class in `timingClassNames`. */
  readonly timingClass: number;
  /** The scalar registers that it reads, one for each read port. x0 needs none. */
  readonly sources: readonly number[];
  readonly destination: number;
  /** Set for a jump, and for a branch that was taken. */
  readonly taken: boolean;
  /** Set for an instruction that goes to the vector unit. */
  readonly vector: VectorForm | undefined;
}

/** One executed block, or else, with no operations, a pause in which all work under way finishes. */
export interface Step {
  /** Its position among the steps of its reader. It is never 0. */
  readonly id: number;
  readonly operations: readonly Operation[];
  /** Whether its cycles and instructions count toward the result. */
  readonly measured: boolean;
  /** How often it has run. */
  count: number;
}
