// Instructions whose element i depends only on the elements i of their operands.
import type { RowBody } from '../../isa/instruction.ts';
import { alu, divider, multiplier } from './engines.ts';
import { divide, saturate, shiftRight } from './fixed-point.ts';
import { type Use, type UvpRow, uvpRow } from './format.ts';

const SUM_BITS = 32;

interface Operation extends Pick<UvpRow, 'time' | 'counts'> {
  /** A result that does not fit wraps. `old` is the destination's element. */
  readonly result: (first: number, second: number, old: number, shift: number, bits: number) => number;
  readonly readsOld?: boolean;
  readonly target?: 'sums' | 'mask';
}

const product = multiplier((bits) => bits, 1, 0);
const productAndSum = { ...multiplier((bits) => bits, 1, 1), readsOld: true };
const equal: Operation = { ...alu, result: (a, b) => Number(a === b) };
const less: Operation = { ...alu, result: (a, b) => Number(a < b) };

const operations = {
  add: { ...alu, result: (a, b) => a + b },
  sub: { ...alu, result: (a, b) => a - b },
  and: { ...alu, result: (a, b) => a & b },
  sadd: { ...alu, result: (a, b, _, shift, bits) => saturate(shiftRight(a + b, shift), bits) },
  ssub: { ...alu, result: (a, b, _, shift, bits) => saturate(shiftRight(a - b, shift), bits) },
  mul: { ...product, result: (a, b, _, shift) => shiftRight(a * b, shift) },
  muladd: { ...productAndSum, result: (a, b, old, shift) => shiftRight(a * b, shift) + old },
  addmul: { ...productAndSum, result: (a, b, old, shift) => shiftRight((a + b) * old, shift) },
  div: { ...divider, result: (a, b, _, shift, bits) => divide(a, b, shift, bits) },
  wmul: { ...multiplier(() => SUM_BITS, 1, 0), target: 'sums', result: (a, b) => a * b },
  wmuladd: { ...multiplier(() => SUM_BITS, 1, 1), target: 'sums', readsOld: true, result: (a, b, old) => a * b + old },
  seq: equal,
  slt: less,
  mseq: { ...equal, target: 'mask' },
  mslt: { ...less, target: 'mask' },
} as const satisfies Record<string, Operation>;

/** In the order of their codes. With `.vx`, the first source is a scalar register. */
const FORMS: readonly `${keyof typeof operations}${'' | '.vx'}`[] = [
  'add',
  'add.vx',
  'sub',
  'and.vx',
  'sadd',
  'ssub',
  'mul',
  'mul.vx',
  'muladd',
  'muladd.vx',
  'addmul',
  'div',
  'wmul.vx',
  'wmuladd',
  'wmuladd.vx',
  'seq',
  'slt',
  'mseq',
  'mslt',
  'mslt.vx',
];

function elementWiseRow(name: string, code: number): RowBody {
  const [stem, takesScalar] = name.split('.');
  const { result, readsOld, target, time, counts }: Operation = operations[stem as keyof typeof operations];
  const resultBits = (bits: number): number => (target === 'sums' ? SUM_BITS : bits);
  return uvpRow({
    name,
    code,
    syntax: `${target === 'mask' ? '' : 'ud, '}${takesScalar ? 'rs1' : 'us1'}, us2, length, width, vm`,
    time,
    counts,
    uses({ vd, vs1, vs2, bits }) {
      const written: Use = { head: target === 'mask' ? 'mask' : vd, bits: resultBits(bits) };
      const reads = [{ head: vs2 }, ...(takesScalar ? [] : [{ head: vs1 }]), ...(readsOld ? [written] : [])];
      return { reads, writes: [written] };
    },
    run({ vd, vs1, vs2, length, bits }, { hart, instruction, state, isActive }) {
      const second = state.vector(vs2, length, bits).slice();
      const first = takesScalar
        ? second.slice().fill(Number(BigInt.asIntN(bits, hart.x[instruction.rs1])))
        : state.vector(vs1, length, bits).slice();
      const results = target === 'mask' ? state.mask : state.vector(vd, length, resultBits(bits));
      const { vshamt } = state.csrs;
      for (let i = 0; i < length; i++)
        if (isActive(i)) results[i] = result(first[i], second[i], results[i], vshamt, bits);
    },
  });
}

export const elementWise: readonly RowBody[] = FORMS.map(elementWiseRow);
