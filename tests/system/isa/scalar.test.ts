import { describe, expect, test, type TestContext } from 'vitest';
import { operandsOf } from '../../../core-sim/isa/encoding.ts';
import type { InstructionRow } from '../../../core-sim/isa/instruction.ts';
import { instructionTable } from '../../../core-sim/isa/table.ts';
import { EdgeValues } from '../../support/edge-values.ts';
import { compareWithQemu } from '../../support/qemu-comparison.ts';
import { isSpecifiedHere, scalarTrials } from './scalar-trials.ts';

/** QEMU's user mode has no machine mode. core-sim/execute/system/ checks these against the specification. */
const PRIVILEGED = ['ecall', 'ebreak', 'mret', 'wfi'];

const isStandardScalar = ({ timing, extensions }: InstructionRow) =>
  !timing.startsWith('vector') && extensions.every((name) => !name.startsWith('x'));
const rounds = (row: InstructionRow) => operandsOf(row).some(({ kind }) => kind === 'roundingMode');

function casesFor(row: InstructionRow): number {
  return rounds(row) ? 70 : row.timing === 'atomic' ? 6 : 30;
}

describe.for([32, 64] as const)('RV%i', (xlen) => {
  const rows = instructionTable.filter(
    (row) => isStandardScalar(row) && (row.xlen ?? xlen) === xlen && !PRIVILEGED.includes(row.name),
  );

  function check(context: TestContext, tried: readonly InstructionRow[]) {
    const values = new EdgeValues();
    const trials = tried.flatMap((row) => scalarTrials(row, xlen, casesFor(row), values));
    const comparison = compareWithQemu(context, { isa: `rv${xlen}g_zicond_zfh_zba_zbb_zbs` }, trials);
    expect(comparison.mismatches).toEqual([]);
    expect(
      tried.filter((row) => !comparison.rows.has(row)).map(({ name }) => name),
      'rows not run',
    ).toEqual([]);
  }

  test('every scalar row gives the results and flags that QEMU gives', (context) => {
    check(
      context,
      rows.filter((row) => !isSpecifiedHere(row)),
    );
  });

  test('the rows that QEMU 7.2 lacks (Zicond) or has wrong (ctzw) do what the specification says', (context) => {
    check(context, rows.filter(isSpecifiedHere));
  });
});
