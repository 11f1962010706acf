// A probe reduces the values in a block's record to one fact. Probes run in program order, and may keep state.
import type { Block } from '../../execute/trace.ts';
import type { Instruction } from '../../isa/instruction.ts';
import { timingClasses } from '../../isa/timing-classes.ts';
import { VILL } from '../../isa/vector/vtype.ts';
import type { Machine } from '../../machine/parameters.ts';
import { OrderedPredictor, type PredictorOptions } from '../front-end/ordered-predictor.ts';
import { transferOf } from '../front-end/transfers.ts';
import { goesToVectorUnit } from './operations.ts';
import { DivisionKind, type Facts } from './step.ts';

export interface Probe {
  /** The position of its instruction in the block. `vl` and `vtype` hold for the instructions after that one. */
  readonly index: number;
  readonly fact: keyof Facts | 'vl' | 'vtype';
  /** `record` is where the block's values begin in `words`. */
  readonly read: (words: Int32Array, record: number) => number;
}

type Readers = Partial<Record<Probe['fact'], Probe['read']>>;

/** All that probes know of a machine. Machines that agree on it share their steps. */
export function probeOptionsOf(machine: Machine): ProbeOptions {
  const { branchPredictor, btbEntries, bhtEntries, rasEntries } = machine;
  return {
    predictor: machine.frontEnd === 'stream' ? { branchPredictor, btbEntries, bhtEntries, rasEntries } : undefined,
    feelsDivisionOperands:
      machine.divByZeroLatency !== machine.divLatency || machine.divRepeatLatency !== machine.divLatency,
    feelsMisalignment: machine.misalignedPenalty > 0,
  };
}

export interface ProbeOptions {
  /** Unset for a front end that predicts as it fetches. */
  readonly predictor: PredictorOptions | undefined;
  readonly feelsDivisionOperands: boolean;
  readonly feelsMisalignment: boolean;
}

const DIVISION_WORDS = timingClasses.divide.length;

export class Probes {
  private readonly options: ProbeOptions;
  private readonly wordBytes: number;
  private readonly predictor: OrderedPredictor | undefined;
  /** The operands of the latest division, then its row's `match`. */
  private readonly lastDivision = new Int32Array(DIVISION_WORDS + 1);
  private vl = 0;
  private vtype = VILL;

  constructor(options: ProbeOptions, xlen: number) {
    this.options = options;
    this.wordBytes = xlen / 8;
    this.predictor = options.predictor && new OrderedPredictor(options.predictor);
  }

  /** The probes for a block that ends with, or without, a taken branch. */
  for({ instructions }: Block, taken: boolean): Probe[] {
    const probes: Probe[] = [];
    const add = (index: number, readers: Readers): void => {
      for (const [fact, read] of Object.entries(readers)) probes.push({ index, fact: fact as Probe['fact'], read });
    };

    const firstVector = instructions.find(({ row }) => row.vector !== undefined || row.timing === 'vectorConfigure');
    if (firstVector && goesToVectorUnit(firstVector)) add(-1, { vl: () => this.vl, vtype: () => this.vtype });
    let offset = 0;
    instructions.forEach((instruction, index) => {
      add(index, this.readersFor(instruction, offset, taken));
      offset += timingClasses[instruction.row.timing].length;
    });
    return probes;
  }

  /** The instruction's own values begin `at` words into the record. */
  private readersFor(instruction: Instruction, at: number, taken: boolean): Readers {
    switch (instruction.row.timing) {
      case 'branch':
      case 'jump':
      case 'jumpRegister':
        return this.transferReaders(instruction, at, taken);
      case 'divide':
        if (!this.options.feelsDivisionOperands) return {};
        return { division: (words, record) => this.divisionKind(instruction.row.match | 0, words, record + at) };
      case 'load':
      case 'store':
        return this.accessReaders(instruction, at);
      case 'vectorConfigure':
        return {
          vl: (words, record) => (this.vl = words[record + at]),
          vtype: (words, record) => (this.vtype = words[record + at + 1]),
        };
      case 'vectorLoadFaultFirst':
        return { vl: (words, record) => (this.vl = words[record + at + 1]) };
      case 'vectorSlideUp':
      case 'vectorSlideDown':
        return { offset: (words, record) => words[record + at] };
      default:
        return {};
    }
  }

  private transferReaders(instruction: Instruction, at: number, taken: boolean): Readers {
    const { predictor } = this;
    if (!predictor) return {};
    const transfer = transferOf(instruction) ?? 'jump';
    const pc = instruction.pc | 0;
    const next = (pc + instruction.size) | 0;
    if (instruction.row.timing === 'jumpRegister') {
      return {
        mispredicted: (words, record) => Number(predictor.mispredicts(transfer, pc, next, true, words[record + at])),
      };
    }
    const target = (pc + instruction.imm) | 0;
    return { mispredicted: () => Number(predictor.mispredicts(transfer, pc, next, taken, target)) };
  }

  private accessReaders({ row: { semantics } }: Instruction, at: number): Readers {
    const bytes = semantics.kind === 'load' || semantics.kind === 'store' ? semantics.bytes : 1;
    if (!this.options.feelsMisalignment || bytes === 1) return {};
    const word = Math.max(this.wordBytes, bytes);
    return { misaligned: (words, record) => Number((words[record + at] & (word - 1)) + bytes > word) };
  }

  private divisionKind(operation: number, words: Int32Array, operands: number): number {
    const last = this.lastDivision;
    let isRepeat = last[DIVISION_WORDS] === operation;
    last[DIVISION_WORDS] = operation;
    for (let word = 0; word < DIVISION_WORDS; word++) {
      isRepeat &&= last[word] === words[operands + word];
      last[word] = words[operands + word];
    }
    const isByZero = last[2] === 0 && last[3] === 0;
    return (isRepeat ? DivisionKind.repeated : 0) | (isByZero ? DivisionKind.byZero : 0);
  }
}
