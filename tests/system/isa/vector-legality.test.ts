import { expect, test } from 'vitest';
import type { Instruction } from '../../../core-sim/isa/instruction.ts';
import { parseIsa } from '../../../core-sim/isa/isa-string.ts';
import { EdgeValues } from '../../support/edge-values.ts';
import { compareWithQemu, type Trial } from '../../support/qemu-comparison.ts';
import {
  assemblyOf,
  crowdedRegisters,
  instructionOf,
  separateRegisters,
  showVtype,
  vectorRows,
  VTYPES,
} from './vector-instructions.ts';

const MACHINE = { isa: 'rv64gv_zvfh', vlen: 128 };
/** LMUL 1/16 is reserved, so it sets vill. */
const UNSUPPORTED_VTYPE = 4;
const CROWDED_INSTRUCTIONS = 2;
const CROWDED_VTYPES = 8;

// Both handlers note the trap in the output and go on at s3.
const TRAP_HANDLER = `
  la t0, handler; csrw mtvec, t0
  j 1f
  handler: csrw mepc, s3; li t0, 1; sd t0, (s1); mret
  1:`;
const SIGILL_HANDLER = `
  addi a1, sp, -32; la t0, handler; sd t0, (a1)
  li t0, 0x40000000; sd t0, 8(a1); sd x0, 16(a1)      # SA_NODEFER, and no signal blocked
  li a0, 4; li a2, 0; li a3, 8; li a7, 134; ecall     # rt_sigaction(SIGILL)
  mv s4, sp
  j 1f
  handler: mv sp, s4; li t0, 1; sd t0, (s1); jr s3
  1:`;

/** A step that differs between this simulator's machine mode and QEMU's user mode. */
function once(code: string, specification: string): Trial {
  return { name: 'handling traps', code, specification, inputs: [new Uint8Array(8)], outputBytes: 8 };
}

/** Runs with vl 0, where only a whole-register access touches memory. */
function trialOf(instruction: Instruction, vtypes: readonly number[]): Trial {
  return {
    name: assemblyOf(instruction),
    code: `ld t0, (s0); li t1, 0; vsetvl x0, t1, t0; addi a0, sp, -1024; la s3, 2f; .word ${instruction.word}; 2:`,
    inputs: vtypes.map((vtype) => Uint8Array.of(vtype, 0, 0, 0, 0, 0, 0, 0)),
    outputBytes: 8,
    showInput: ([vtype]) => (vtype === UNSUPPORTED_VTYPE ? 'vill' : showVtype(vtype)),
    showOutput: ([trapped]) => (trapped ? 'a trap' : 'no trap'),
  };
}

test('a vector instruction is illegal at the same registers, SEW and LMUL as on QEMU', (context) => {
  const values = new EdgeValues();
  // QEMU 7.2 aborts on the conversions that truncate. They have the shapes of the plain ones.
  const rows = vectorRows(parseIsa(MACHINE.isa)).filter(({ vector, name }) => vector && !name.includes('.rtz'));
  const trials = rows.flatMap((row) => [
    trialOf(instructionOf(row, separateRegisters(), values, 1), [...VTYPES, UNSUPPORTED_VTYPE]),
    ...Array.from({ length: CROWDED_INSTRUCTIONS }, () =>
      trialOf(
        instructionOf(row, crowdedRegisters(values), values, values.below(2)),
        Array.from({ length: CROWDED_VTYPES }, () => values.pick(VTYPES)),
      ),
    ),
  ]);
  const program = [once(TRAP_HANDLER, SIGILL_HANDLER), ...trials, once('csrw mtvec, x0', 'nop')];
  expect(compareWithQemu(context, MACHINE, program).mismatches.slice(0, 20)).toEqual([]);
});
