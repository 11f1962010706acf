import { expect, test } from 'vitest';
import type { CompressedRow } from '../../../core-sim/isa/instruction.ts';
import { compressedTable } from '../../../core-sim/isa/scalar/c.ts';
import { EdgeValues } from '../../support/edge-values.ts';
import { compareWithQemu, type Trial } from '../../support/qemu-comparison.ts';

/** What each kind of operand is written as. a2 and sp point at the output, and a3 holds the address of label 1. */
const OPERANDS: readonly [RegExp, string][] = [
  [/\w+\(rs1High\)/, '56(a2)'],
  [/\w+\(sp\)/, '56(sp)'],
  [/\b(rd\w*|rs1High)/, 'a0'],
  [/\b(rs2Low|cRs2\w*)/, 'a1'],
  [/\b(fd\w*|fs2Low|cFs2)/, 'fa0'],
  [/cRs1NotZero/, 'a3'],
  [/c\w+Target/, '1f'],
  [/cImm/, '-27'],
  [/cUpperImm/, '0xfffe5'],
  [/cStackOffset/, '612'],
  [/cStackStep/, '-400'],
  [/cShamt5/, '21'],
  [/cShamt6/, '37'],
];

function trialOf({ name, syntax }: CompressedRow, xlen: number, values: EdgeValues): Trial {
  const [load, store] = xlen === 64 ? ['ld', 'sd'] : ['lw', 'sw'];
  const assembly = `${name} ${OPERANDS.reduce((text, [kind, written]) => text.replace(kind, written), syntax)}`;
  const input = (first: bigint) => BigUint64Array.of(first, ...[1, 2, 3].map(() => values.integer(64)));
  return {
    name: assembly,
    code: `${load} a0, 0(s0); ${load} a1, 8(s0); fld fa0, 16(s0); fld fa1, 24(s0); fsd fa1, 56(s1)
      mv a2, s1; mv sp, s1; la a3, 1f; li ra, 0; li a4, 0
      .option rvc; ${assembly}; .option norvc
      li a4, 1
      1: ${['a0', 'a1', 'a4', 'ra', 'sp'].map((register, index) => `${store} ${register}, ${8 * index}(s1)`).join('; ')}
      fsd fa0, 40(s1)`,
    inputs: [0n, ...Array.from({ length: 10 }, () => values.integer(xlen))].map(
      (first) => new Uint8Array(input(first).buffer),
    ),
    outputBytes: 64,
  };
}

// QEMU's user mode ends at c.ebreak. A row with a new kind of operand fails here, since it cannot be assembled.
test.for([32, 64])('on RV%i, every compressed row does what it does on QEMU', (xlen, context) => {
  const values = new EdgeValues();
  const rows = compressedTable.filter((row) => (row.xlen ?? xlen) === xlen && row.name !== 'c.ebreak');
  const trials = rows.map((row) => trialOf(row, xlen, values));
  expect(compareWithQemu(context, { isa: `rv${xlen}gc` }, trials).mismatches).toEqual([]);
});
