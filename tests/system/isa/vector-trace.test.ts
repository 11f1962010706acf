import { describe, expect, test } from 'vitest';
import { execute } from '../../../core-sim/execute/execute.ts';
import { blockIdOf, type TraceConsumer } from '../../../core-sim/execute/trace.ts';
import { parseIsa } from '../../../core-sim/isa/isa-string.ts';
import { timingClasses } from '../../../core-sim/isa/timing-classes.ts';
import { whyIllegal } from '../../../core-sim/isa/vector/legality.ts';
import { EdgeValues } from '../../support/edge-values.ts';
import { executionModes } from '../../support/run-program.ts';
import { FULL_VECTOR_ISA, vectorProgram } from '../../support/vector-program.ts';
import { instructionOf, separateRegisters, vectorRows, VTYPES } from './vector-instructions.ts';

const MACHINE = { isa: parseIsa(FULL_VECTOR_ISA), vlen: 128, agnosticFill: 'undisturbed' } as const;

describe.for(Object.entries(executionModes))('%s code', ([, mode]) => {
  /** The vector instructions that ran, each with its words of the trace, and all element addresses. */
  function traceOf(code: string) {
    const records: [name: string, ...words: number[]][] = [];
    const addresses: number[] = [];
    const consume: TraceConsumer['consume'] = (trace, blocks) => {
      let position = 0;
      while (position < trace.length) {
        for (const { row } of blocks[blockIdOf(trace.words[position++])].instructions) {
          const words = trace.words.subarray(position, (position += timingClasses[row.timing].length));
          if (row.timing.startsWith('vector')) records.push([row.name, ...words]);
        }
      }
      expect(position, 'the end of the last record').toBe(trace.length);
      addresses.push(...trace.addresses.subarray(0, trace.addressCount));
    };
    const options = { ...MACHINE, maxInstructions: 100_000, ...mode };
    const { exitCode } = execute(vectorProgram(code), options, { consume, cycles: () => 0 });
    // The last is the store with which every such program ends.
    return { records: records.slice(0, -1), addresses, a0: exitCode };
  }

  test.for([0, 2])('with vl %i, every row records as many words as its timing class lists', (vl) => {
    const values = new EdgeValues();
    const rows = vectorRows(MACHINE.isa).filter((row) => row.vector);
    const steps = rows.map((row) => {
      const instruction = instructionOf(row, separateRegisters(), values, values.below(2));
      const vtype = VTYPES.find((each) => !whyIllegal(instruction, each, MACHINE)) ?? 0;
      return { name: row.name, vtype, word: instruction.word };
    });
    // Loads and stores come first in the table, so all their offsets are still zero.
    const code = steps.map(({ vtype, word }) => `vsetivli x0, ${vl}, ${vtype}; .word ${word}`).join('\n');
    const { records, addresses } = traceOf(`addi a0, sp, -1024; ${code}`);

    // One word too many or too few would shift those of the next vsetivli.
    expect(records.map((record) => (record[0] === 'vsetivli' ? record : record[0]))).toEqual(
      steps.flatMap(({ name, vtype }) => [['vsetivli', vl, vtype], name]),
    );
    expect(addresses).toHaveLength(vl * rows.filter(({ timing }) => timing.endsWith('Indexed')).length);
  });

  test('the words are the address, stride, offset and vl that timing needs', () => {
    const { records, addresses, a0 } = traceOf(`
      li a0, 0; li a7, 214; ecall; addi a0, a0, -3; li a1, -2; li a2, 1000
      vsetivli x0, 3, e8, m1, tu, mu; vid.v v4
      vlse8.v v8, (a0), a1; vluxei8.v v8, (a0), v4, v0.t
      vslideup.vi v8, v4, 2; vslidedown.vx v8, v4, a2; vslide1up.vx v8, v4, a2
      vsetivli x0, 9, e8, m1, tu, mu; vle8ff.v v8, (a0)
      vsetivli x0, 9, e64, mf8, tu, mu`);
    expect(records).toEqual([
      ['vsetivli', 3, 0],
      ['vid.v'],
      ['vlse8.v', a0, -2],
      ['vluxei8.v'],
      ['vslideup.vi', 2],
      ['vslidedown.vx', 16],
      ['vslide1up.vx', 1],
      ['vsetivli', 9, 0],
      ['vle8ff.v', a0, 3],
      ['vsetivli', 0, -1],
    ]);
    expect(addresses).toEqual([a0, a0 + 1, a0 + 2]);
  });
});
