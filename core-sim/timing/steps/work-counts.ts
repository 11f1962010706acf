// How much data and arithmetic operations go through. Energy and the roofline derive from these counters.
import { customExtensions } from '../../extensions/custom-extension.ts';
import { type RegisterGroup, registerGroups } from '../../isa/vector/register-groups.ts';
import type { TimingClass } from '../../isa/timing-classes.ts';
import { arithmeticCounter, type ArithmeticKind, arithmeticKinds, operandWidths } from '../../arithmetic.ts';
import type { Instruction } from '../../isa/instruction.ts';
import type { Counts } from '../../result.ts';
import { countsOf } from '../ledger.ts';
import { liveBits } from '../vector/vector-job.ts';
import type { Operation, VectorSetting } from './step.ts';

const byteCounters = [
  'scalarMemoryBytes',
  'vectorMemoryBytes',
  'vectorRegisterReadBytes',
  'vectorRegisterWriteBytes',
  'vectorPermuteBytes',
];
const [SCALAR_MEMORY, VECTOR_MEMORY, REGISTER_READS, REGISTER_WRITES, PERMUTES] = byteCounters.keys();
export const workCounterNames = [
  ...byteCounters,
  ...arithmeticKinds.flatMap((kind) => operandWidths.map((bits) => arithmeticCounter(kind, bits))),
  ...customExtensions.flatMap(({ counters = [] }) => counters),
];

const kindsByClass: Partial<Record<TimingClass, ArithmeticKind>> = {
  alu: 'integerAdds',
  multiply: 'integerMultiplies',
  multiplyHigh: 'integerMultiplies',
  divide: 'integerDivisions',
  fpAdd: 'floatAdds',
  fpConvert: 'floatAdds',
  fpMultiply: 'floatMultiplies',
  fpFused: 'floatMultiplies',
  fpDivide: 'floatDivisions',
  vectorAlu: 'integerAdds',
  vectorShift: 'integerAdds',
  vectorCompare: 'integerAdds',
  vectorReduce: 'integerAdds',
  vectorMultiply: 'integerMultiplies',
  vectorDivide: 'integerDivisions',
  vectorFloat: 'floatAdds',
  vectorFloatReduce: 'floatAdds',
  vectorOrderedReduce: 'floatAdds',
  vectorFloatMultiply: 'floatMultiplies',
  vectorFloatDivide: 'floatDivisions',
};

const PERMUTING: ReadonlySet<TimingClass> = new Set([
  'vectorSlideUp',
  'vectorSlideDown',
  'vectorGather',
  'vectorCompress',
]);

/** By the format field of a scalar floating-point instruction. */
const FLOAT_BITS = [32, 64, 16, 64];

export class WorkCounts {
  private readonly amounts = new Float64Array(workCounterNames.length);
  private readonly xlen: number;
  private readonly vlen: number;

  constructor({ xlen, vlen }: { readonly xlen: number; readonly vlen: number }) {
    this.xlen = xlen;
    this.vlen = vlen;
  }

  add({ instruction, vector, details }: Operation, times: number): void {
    const { offload } = instruction.row;
    if (offload) this.addNamed(offload.counts(details, this.vlen), times);
    else if (vector) this.addVector(instruction, vector, times);
    else this.addScalar(instruction, times);
  }

  totals(): Counts {
    return countsOf(workCounterNames, this.amounts);
  }

  private addNamed(counts: Counts, times: number): void {
    for (const [name, count] of Object.entries(counts)) {
      if (!workCounterNames.includes(name)) throw new Error(`there is no counter ${name}`);
      this.amounts[workCounterNames.indexOf(name)] += count * times;
    }
  }

  private addScalar({ row: { timing, semantics, match } }: Instruction, times: number): void {
    if (semantics.kind === 'load' || semantics.kind === 'store') this.amounts[SCALAR_MEMORY] += semantics.bytes * times;
    // The lowest bit of funct3 tells a doubleword from a word.
    if (timing === 'atomic') this.amounts[SCALAR_MEMORY] += (4 << ((match >> 12) & 1)) * times;
    const kind = kindsByClass[timing];
    if (!kind) return;
    const bits = kind.startsWith('float') ? FLOAT_BITS[(match >> 25) & 3] : this.xlen;
    this.addArithmetic(kind, bits, times);
    if (timing === 'fpFused') this.addArithmetic('floatAdds', bits, times);
  }

  private addVector(instruction: Instruction, { vl, vtype }: VectorSetting, times: number): void {
    const { amounts } = this;
    const { timing, vector: shape } = instruction.row;
    const { vd, vs1, vs2, vs3 } = registerGroups(instruction, vtype);
    const bytes = (group?: RegisterGroup): number =>
      group ? Math.ceil(liveBits(group, vl, this.vlen) / 8) * group.fields * times : 0;

    amounts[REGISTER_READS] += bytes(vs1) + bytes(vs2) + bytes(vs3) + (shape?.accumulates ? bytes(vd) : 0);
    amounts[REGISTER_WRITES] += bytes(vd);
    if (timing.startsWith('vectorLoad') || vs3) amounts[VECTOR_MEMORY] += bytes(vs3 ?? vd);
    if (PERMUTING.has(timing)) amounts[PERMUTES] += bytes(vd);

    const kind = kindsByClass[timing];
    if (!kind) return;
    const widest = Math.max(vtype.sew, vd?.elementBits ?? 0, vs2?.elementBits ?? 0);
    const multiplies = kind === 'integerMultiplies' || kind === 'floatMultiplies';
    this.addArithmetic(kind, multiplies ? vtype.sew : widest, vl * times);
    if (multiplies && shape?.accumulates)
      this.addArithmetic(kind === 'floatMultiplies' ? 'floatAdds' : 'integerAdds', widest, vl * times);
  }

  private addArithmetic(kind: ArithmeticKind, bits: number, count: number): void {
    const first = byteCounters.length + arithmeticKinds.indexOf(kind) * operandWidths.length;
    this.amounts[first + Math.log2(bits / operandWidths[0])] += count;
  }
}
