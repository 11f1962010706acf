import { describe, expect, it } from 'vitest';
import { memoryFiles } from '../../tests/support/memory-files.ts';
import { describeSet, describeSummary } from './describe-results.ts';
import { type CaseResult, judgeSet, type SetResult } from './judge.ts';
import { readCaseFile } from './read-case-file.ts';

// On generic, a register of 16 words passes through two lanes in 8 cycles.
const HEAD = `
source: a manual
evidence: published
machine: generic
tolerance: 10%
setUp: vsetvli t0, zero, e32, m1, ta, ma
`;
const add = 'repeat: "vadd.vv v8, v16, v24"';

function judge(text: string): SetResult[] {
  const files = memoryFiles({ 'mine.yaml': HEAD + text, 'seven.s': '_start: li a0, 7; li a7, 93; ecall' });
  return judgeSet(readCaseFile('mine.yaml', files));
}

const judgeOne = (keys: string): CaseResult => judge(`cases: [{ ${keys} }]`)[0].cases[0];

describe("the model's figure", () => {
  it.each([
    ['cycles for each repeat', `${add}, cycles: 1`, 8],
    ['a loop with its count and branch', 'loop: "nop; nop", cycles: 1', 4],
    ['what the scalar core spends once', 'once: "vadd.vv v8, v16, v24", cycles: 1', 1],
    ['a whole program', 'file: seven.s, cycles: 1', 3],
    ['a speedup over a baseline', `${add}, set: { lanes: 8 }, baseline: { set: { lanes: 1 } }, speedup: 1`, 8],
    ['operations a cycle', `${add}, operations: 16, rate: 1`, 2],
    ['the set-up of the case after that of the file', `${add}, setUp: "vsetivli t0, 4, e32, m1, ta, ma", cycles: 1`, 2],
    // Each of two chains takes a multiply every 20 cycles.
    [
      'registers that take turns',
      'repeat: "vmul.vv $a, $a, $a", rotate: { a: [v1, v2] }, set: { vectorMulLatency: 20 }, cycles: 1',
      10,
    ],
  ])('can be %s', (_, keys, model) => {
    expect(judgeOne(keys).model).toBe(model);
  });

  it('can be of a built-in kernel against another variant', () => {
    const keys = 'kernel: gemm, variant: rvv, with: { n: 16 }, baseline: { variant: scalar }, speedup: { atLeast: 2 }';
    expect(judgeOne(keys)).toMatchObject({ name: 'gemm rvv n=16', error: 0, status: 'passed' });
  });
});

describe('a case', () => {
  it.each([
    ['cycles: 8, tolerance: exact', 0, 'passed'],
    ['cycles: 10', -0.2, 'failed'],
    ['cycles: 10, tolerance: 20%', -0.2, 'passed'],
    ['cycles: 4, tolerance: shown', 1, 'shown'],
    ['cycles: { atLeast: 7, atMost: 9 }', 0, 'passed'],
    ['cycles: { atMost: 5 }', 0.6, 'failed'],
    ['cycles: { atLeast: 16 }', -0.5, 'failed'],
  ])('of 8 cycles with %s has an error of %d and is %s', (keys, error, status) => {
    expect(judgeOne(`${add}, ${keys}`)).toMatchObject({ error: expect.closeTo(error), status });
  });

  it.each([
    ['file: seven.s, exitCode: 8, cycles: 3', 'the exit code is 7, not 8'],
    ['file: seven.s, instructions: 4, cycles: 3', 'it ran 3 instructions, not 4'],
    ['repeat: "lw t0, 0(zero)", cycles: 1', 'bad address'],
    ['repeat: "", operations: 1, rate: 1', 'it takes no cycles'],
  ])('with %s fails, even if it is only shown', (keys, problem) => {
    const result = judgeOne(`${keys}, tolerance: shown`);
    expect(result).toMatchObject({ status: 'failed', problem: expect.stringContaining(problem) });
  });
});

describe('a set', () => {
  it('fails past its mean, which leaves out what is only shown', () => {
    const cases = `cases: [{ ${add}, cycles: 8 }, { ${add}, cycles: 7.5 }, { ${add}, cycles: 1, tolerance: shown }]`;
    const [loose, tight] = ['4%', '3%'].flatMap((mean) => judge(`meanTolerance: ${mean}\n${cases}`));
    expect(loose).toMatchObject({
      status: 'passed',
      meanError: expect.closeTo(1 / 30),
      worstError: expect.closeTo(1 / 15),
    });
    expect(describeSummary([tight])[1]).toMatch(/3 \(1 shown\) +3\.3% +6\.7% +mean 3%, worst 10% +FAILED: the mean/);
  });

  it('runs each case in each column that has a figure, and is judged for each machine', () => {
    const columns = 'columns: [{}, { set: { lanes: 4 } }, { set: { lanes: 8 } }, { machine: generic64 }]';
    const results = judge(`${columns}\ncases: [{ ${add}, cycles: [8, 4, ~, 8] }]`);
    expect(results.map(({ machine, cases }) => [machine, cases.map(({ model }) => model)])).toEqual([
      ['generic', [8, 4]],
      ['generic64', [8]],
    ]);
  });

  it('is printed with the source and the kind of evidence of each case', () => {
    const [result] = judge(`cases: [{ ${add}, cycles: 8 }, { ${add}, cycles: 5, evidence: silicon, source: a board }]`);
    expect(describeSet(result).join('\n')).toMatch(
      /5 +8 +\+60\.0% +10% +FAILED \[2\]\n +\[1\] published: a manual\n +\[2\] measured on silicon: a board/,
    );
  });
});
