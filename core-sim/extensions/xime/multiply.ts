import { arithmeticCounter } from '../../arithmetic.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import { encoding, Opcode } from '../../isa/encoding.ts';
import type { RowBody } from '../../isa/instruction.ts';
import { offloaded, type RegisterRun } from '../offloaded.ts';
import { floatBitsOf } from './configure.ts';
import type { MatrixMachine } from './parameters.ts';
import { accumulate } from './products.ts';
import { bitsOf, largestStep, registersOf, Role, shapeIn, type Step, sumBitsOf } from './shapes.ts';
import { configuredStep, MatrixState, type Tile, tileAt } from './state.ts';

const CELL_BITS = 32;

function arrayCycles({ rows, depth, columns, bits }: Step, machine: MatrixMachine): number {
  const joined = sumBitsOf(bits) / CELL_BITS;
  const [down, across] = [machine.matrixRows / joined, machine.matrixColumns / joined];
  const words = Math.ceil((depth * bits) / sumBitsOf(bits));
  const passes = machine.matrixProduct === 'inner' ? rows * Math.ceil(words / down) : Math.ceil(rows / down) * words;
  return passes * Math.ceil(columns / across);
}

const overlap = (one: Tile, other: Tile): boolean =>
  one.first < other.first + other.registers && other.first < one.first + one.registers;

function multiply(name: string, funct7: number, isFloat: boolean): RowBody {
  return offloaded({
    name,
    syntax: 'vd, vs1, vs2',
    match: encoding(Opcode.CUSTOM_0, 3, funct7),
    facts: ['rows', 'depth', 'columns', 'bits', 'changesAccumulator'],

    run(hart, instruction) {
      const step = configuredStep(hart, instruction);
      if (isFloat ? !floatBitsOf(hart.options).includes(step.bits) : step.bits > CELL_BITS)
        throw illegalInstruction(`${name} has no elements of ${step.bits} bits on ${hart.options.isa.name}`);
      const { rd, rs1, rs2 } = instruction;
      const [a, b, c] = [rs1, rs2, rd].map((first, role) => tileAt(first, role, step, hart));
      if (overlap(c, a) || overlap(c, b))
        throw illegalInstruction(`the ${c.registers} registers of ${name}'s sums overlap a source`);
      accumulate(c, a, b, isFloat);
      const state = hart.stateOf(MatrixState);
      const changesAccumulator = Number((state.accumulator ?? rd) !== rd);
      state.accumulator = rd;
      return { ...step, changesAccumulator };
    },

    work(step, { rd, rs1, rs2 }, machine: MatrixMachine) {
      const { vlen } = machine;
      const isInner = machine.matrixProduct === 'inner';
      const tile = (first: number, role: number, times: number, whole: boolean): RegisterRun => {
        const count = registersOf(shapeIn(largestStep(step.bits, vlen, isInner), role), vlen);
        return { first, count, whole, passes: (times * bitsOf(shapeIn(step, role))) / (count * vlen) };
      };
      const rereadsB = isInner && !machine.matrixCachesB;
      const sums = tile(rd, Role.C, machine.matrixKeepsAccumulator ? step.changesAccumulator : 1, true);
      return {
        unit: 'matrixMultiply',
        cycles: arrayCycles(step, machine),
        padding: machine.matrixLatency,
        latency: 1,
        reads: [tile(rs1, Role.A, 1, false), tile(rs2, Role.B, rereadsB ? step.rows : 1, rereadsB), sums],
        writes: [sums],
      };
    },

    counts(step) {
      const products = step.rows * step.depth * step.columns;
      return {
        [arithmeticCounter(isFloat ? 'floatMultiplies' : 'integerMultiplies', step.bits)]: products,
        [arithmeticCounter(isFloat ? 'floatAdds' : 'integerAdds', sumBitsOf(step.bits))]: products,
        vectorRegisterReadBytes: (bitsOf(shapeIn(step, Role.A)) + bitsOf(shapeIn(step, Role.B))) / 8,
      };
    },
  });
}

export const multiplies: readonly RowBody[] = [multiply('vmmacc.vv', 0, false), multiply('vfmmacc.vv', 1, true)];
