import { describe, expect, it } from 'vitest';
import { loadPresets } from '../../orchestrator/machines/load-machine.ts';
import { kernelProgram } from '../../orchestrator/programs/built-in.ts';
import { explained, measuredBody } from '../../tests/support/explained.ts';
import { assemblyWorkload, machineWith } from '../../tests/support/timing.ts';
import { resolveMachine } from '../machine/resolve.ts';
import { whyCannotRun } from '../prepare.ts';
import type { Settings } from '../setting.ts';
import type { Spent } from './profile.ts';

function total(parts: readonly Spent[]): Spent {
  const stalls: Record<string, number> = {};
  for (const part of parts)
    for (const [cause, cycles] of Object.entries(part.stalls)) stalls[cause] = (stalls[cause] ?? 0) + cycles;
  return { cycles: parts.reduce((sum, { cycles }) => sum + cycles, 0), stalls };
}

const profileOf = (body: string, settings: Settings = {}) =>
  explained(measuredBody(body), machineWith(settings)).explainer.profile();

describe('a profile', () => {
  const machines = [
    ...loadPresets().map(({ name, layers }) => [name, resolveMachine(...layers)] as const),
    ['three slots and caches', machineWith({ issueWidth: 3, dcacheSize: 1024, icacheSize: 512 })] as const,
  ];

  it.each(machines)('sums to the run, cause by cause, on %s', (_, machine) => {
    const variants = ['rvv', 'scalar'].map((variant) => kernelProgram('gemm', variant, { n: 3 }));
    const program = variants.find((each) => !whyCannotRun({ program: each }, machine))!;
    for (const measure of [undefined, 'gemm']) {
      const { result, explainer } = explained({ program, measure }, machine);
      const { functions, regions } = explainer.profile();
      const code = regions.flatMap((region) => region.code);
      for (const parts of [functions, regions, code])
        expect(total(parts)).toEqual({ cycles: result.cycles, stalls: result.stalls });
      expect(code.reduce((sum, { executions }) => sum + executions, 0)).toBe(result.instructions);
    }
  });

  it('charges a wait to the instruction that waited, on its source line', () => {
    // The add waits loadLatency - 1 cycles after the load's own.
    const [{ code }] = profileOf('lw t0, 0(a0)\n add t1, t0, t0', { loadLatency: 5 }).regions;
    expect(code[0]).toMatchObject({ cycles: 1, source: { line: 1 } });
    expect(code[1]).toMatchObject({ cycles: 5, stalls: { issue: 1, loadUse: 4 }, source: { line: 2 } });
  });

  it('tells the time that a vector instruction works from the time that it is held', () => {
    // 16 words on 2 lanes take 8 cycles. The add reaches its pipe 1 cycle after the multiply, whose latency is 3.
    const [{ code }] = profileOf('vsetivli t0, 16, e32, m1, ta, ma\n vmul.vv v1, v2, v3\n vadd.vv v4, v1, v1').regions;
    expect(code.map(({ pipe }) => pipe)).toEqual([
      undefined,
      { working: 8, held: 0 },
      { working: 8, held: 2 },
      undefined,
    ]);
  });

  it('nests loops, and counts their iterations and entries', () => {
    const { regions } = profileOf(`li t0, 3
      outer: li t1, 5
      inner: addi t1, t1, -1
             bnez t1, inner
             addi t0, t0, -1
             bnez t0, outer`);
    const [inner, outer] = ['inner', 'outer'].map((name) => regions.find((region) => region.name === name)!);
    expect(inner).toMatchObject({ function: 'body', loop: { iterations: 15, entries: 3, inner: [] } });
    expect(outer.loop).toEqual({
      iterations: 3,
      entries: 1,
      inner: [inner.pc],
      cyclesWithInner: inner.cycles + outer.cycles,
    });
    expect([inner.code.length, outer.code.length]).toEqual([2, 3]);
  });

  it('takes no jump backwards for a loop unless control comes round again', () => {
    const { regions } = profileOf('j last\n first: j done\n last: j first\n done: nop');
    expect(regions.map(({ name, loop }) => [name, loop])).toEqual([['body', undefined]]);
  });

  it('follows a loop across a call, and keeps the callee and its own callee apart', () => {
    const text = `_start: li s0, 4
                  again:  call outer
                          addi s0, s0, -1
                          bnez s0, again
                          li a7, 93
                          ecall
                  outer:  nop
                          tail leaf
                  leaf:   ret`;
    const { functions, regions } = explained(assemblyWorkload(text), machineWith()).explainer.profile();
    expect(Object.fromEntries(functions.map(({ name, calls }) => [name, calls]))).toEqual({
      _start: 1,
      outer: 4,
      leaf: 4,
    });
    expect(regions.filter(({ loop }) => loop)).toMatchObject([{ name: 'again', loop: { iterations: 4, entries: 1 } }]);
  });
});
