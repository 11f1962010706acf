// Makes trials for any scalar row from its syntax and timing class, so that a new row is tried with no more work.
import { operandsOf } from '../../../core-sim/isa/encoding.ts';
import { floatFunctions } from '../../../core-sim/isa/float/functions.ts';
import type { InstructionRow } from '../../../core-sim/isa/instruction.ts';
import type { Xlen } from '../../../core-sim/isa/isa-string.ts';
import { type Operand, operands, valueBits } from '../../../core-sim/isa/operands.ts';
import type { EdgeValues } from '../../support/edge-values.ts';
import { showWords, type Trial } from '../../support/qemu-comparison.ts';

const ROUNDING_MODES = ['rne', 'rtz', 'rdn', 'rup', 'rmm', 'dyn'];
const FLOAT_BITS: Record<string, number> = { h: 16, s: 32, w: 32, d: 64 };
const REGISTERS = { rd: 'a0', rs1: 'a1', rs2: 'a2', rs3: 'a3' };
/** Forms of each row, which differ in their immediates, rounding modes and sharing of registers. */
const FORMS = ROUNDING_MODES.length;

/** An input is three sources and `fcsr`. An output is `rd`, `fcsr` and 16 bytes of memory that start as sources 3 and 1. */
const OUTPUT_BYTES = 32;
const SCRATCH = 16;

/** QEMU 7.2 lacks Zicond, and its ctzw counts on into the upper word. It runs the specification's definitions instead. */
const SPECIFICATIONS: Record<string, (rd: string) => string> = {
  'czero.eqz': (rd) => `mv t0, a1; bnez a2, 1f; li t0, 0; 1: mv ${rd}, t0`,
  'czero.nez': (rd) => `mv t0, a1; beqz a2, 1f; li t0, 0; 1: mv ${rd}, t0`,
  ctzw: (rd) => `bseti t0, a1, 32; ctz ${rd}, t0`,
};

export const isSpecifiedHere = (row: InstructionRow) => row.name in SPECIFICATIONS;

interface Form {
  readonly text: string;
  readonly destination: string;
  readonly immediate: number;
}

function chooseForm(row: InstructionRow, index: number, values: EdgeValues): Form {
  // The last form writes over a source, and the one before it writes to x0.
  let destination = index === FORMS - 1 ? 'a1' : index === FORMS - 2 ? 'zero' : 'a0';
  let immediate = 0;
  const spell = (operand: Operand) => {
    const register = REGISTERS[operand.field as keyof typeof REGISTERS];
    switch (operand.kind) {
      case 'x':
        return operand.field === 'rd' ? destination : register;
      case 'f':
        return operand.field === 'rd' ? (destination = destination === 'a1' ? 'fa1' : 'fa0') : `f${register}`;
      case 'roundingMode':
        return ROUNDING_MODES[index];
      case 'csr':
        return ['fflags', 'frm', 'fcsr'][index % 3];
      case 'fenceSet':
        return values.pick(['r', 'w', 'rw', 'iorw']);
      case 'target':
        return '1f';
      default: {
        const bits = valueBits(operand);
        const value = [0n, -1n][index] ?? values.integer(bits);
        return String((immediate = Number(operand.signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value))));
      }
    }
  };
  const text = `${row.name} ${row.syntax.replace(/\w+/g, (word) => spell(operands[word]))}`;
  return { text, destination, immediate };
}

/** The instruction, with what its class needs around it. */
function inContext(row: InstructionRow, { text, immediate }: Form, index: number): string {
  const pointAt = (offset: number) => `li t0, ${SCRATCH + offset - immediate}; add a1, s1, t0`;
  switch (row.timing) {
    case 'load':
    case 'store':
      return `${pointAt(index)}; ${text}`;
    case 'atomic': {
      // A store-conditional finds a reservation on its own address, or on the next word.
      const reserve = `addi t0, a1, ${8 * (index % 2)}; lr.${row.name.split('.')[1]} t0, (t0)`;
      return `${pointAt(0)}; ${reserve}; ${text}`;
    }
    case 'branch':
    case 'jump':
      return `${text}; sw s1, ${SCRATCH}(s1); 1:`;
    case 'jumpRegister':
      return `la a1, 1f + ${(index % 2) - immediate}; ${text}; sw s1, ${SCRATCH}(s1); 1:`;
    default:
      return text;
  }
}

function wrap(code: string, { destination }: Form, xlen: Xlen): string {
  const [load, store] = xlen === 32 ? ['lw', 'sw'] : ['ld', 'sd'];
  return `
    ${load} a1, 0(s0); ${load} a2, 8(s0); fld fa1, 0(s0); fld fa2, 8(s0); fld fa3, 16(s0)
    fsd fa3, ${SCRATCH}(s1); fsd fa1, ${SCRATCH + 8}(s1)
    lw t0, 24(s0); csrw fcsr, t0
    ${code}
    ${destination.startsWith('f') ? 'fsd' : store} ${destination}, 0(s1)
    csrr t0, fcsr; sw t0, 8(s1)`;
}

const float = floatFunctions({ control: new Int32Array(8) }, 0);

function floatSources(bits: number, values: EdgeValues): bigint[] {
  const width = BigInt(bits);
  const [a, b, c] = [values.float(bits), values.float(bits), values.float(bits)];
  const near = (value: bigint) => value + BigInt(values.below(3) - 1);
  const smallestNormal = float.fsgnj(width, 1n << { 16: 10n, 32: 23n, 64: 52n }[bits]!, c);
  const sources = values.pick([
    () => [a, b, c],
    () => [a, b, c],
    // Sums that nearly cancel, and products at the edge of underflow.
    () => [a, float.fsgnj(width, near(a), b), c],
    () => [a, b, float.fsgnj(width, near(float.fmul(width, a, b)), c)],
    () => [a, near(float.fdiv(width, smallestNormal, a)), 0n],
  ])();
  return sources.map((value) => (values.below(40) === 0 ? values.integer(64) : float.box(width, value)));
}

function chooseInput(row: InstructionRow, xlen: Xlen, values: EdgeValues): Uint8Array {
  const readsFloat = operandsOf(row).some(({ kind, field }) => kind === 'f' && field !== 'rd');
  const [a, b, c] = [values.integer(xlen), values.integer(xlen), values.integer(64)];
  const sources = readsFloat
    ? floatSources(FLOAT_BITS[row.name.at(-1)!], values)
    : [a, values.pick([a, b, b, b, b]), c];
  // Flags that were already set must stay set.
  const fcsr = (values.below(5) << 5) | (values.below(8) === 0 ? values.below(32) : 0);
  return new Uint8Array(BigUint64Array.of(...sources, BigInt(fcsr)).buffer);
}

/** `cases` is the count for each form. */
export function scalarTrials(row: InstructionRow, xlen: Xlen, cases: number, values: EdgeValues): Trial[] {
  return Array.from({ length: FORMS }, (_, index) => {
    const form = chooseForm(row, index, values);
    const specified = SPECIFICATIONS[row.name]?.(form.destination);
    return {
      name: form.text,
      code: wrap(inContext(row, form, index), form, xlen),
      specification: specified && wrap(specified, form, xlen),
      inputs: Array.from({ length: cases }, () => chooseInput(row, xlen, values)),
      outputBytes: OUTPUT_BYTES,
      showInput: (input) => `(rs1 rs2 rs3 fcsr) ${showWords(input)}`,
      showOutput: (output) => `(rd fcsr memory) ${showWords(output)}`,
    };
  });
}
