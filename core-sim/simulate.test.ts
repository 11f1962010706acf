import { describe, expect, it } from 'vitest';
import { assemblyWorkload, machineWith, resultOf } from '../tests/support/timing.ts';
import type { Fault } from './result.ts';
import { simulateBatch } from './simulate.ts';
import type { Workload } from './workload.ts';

const generic = machineWith();
const exit = 'li a7, 93\necall';

function faultOf(workload: Workload, machine = generic): Fault {
  const [outcome] = simulateBatch(workload, [machine]);
  return outcome.status === 'failed' ? outcome.fault : expect.unreachable('the program ended well');
}

describe('a fault', () => {
  it.each([
    ['illegal-instruction', '.word 0xffffffff', /illegal instruction/],
    ['bad-address', 'lw t0, 0(zero)', /load from 0x00000000/],
    ['limit', '1: addi t0, t0, 1; j 1b', /did not end within 1000 instructions/],
  ])('of kind %s names the pc and the source line', (kind, statement, cause) => {
    const fault = faultOf(assemblyWorkload(`_start: nop\n${statement}\n${exit}`, { maxInstructions: 1000 }));
    expect(fault).toMatchObject({ kind, file: 'test.s', line: 2, pc: expect.stringMatching(/^0x[\da-f]{8}$/) });
    expect(fault.message).toMatch(cause);
    expect(fault.message).toContain('test.s:2');
    expect(fault.message).toContain(fault.pc);
  });

  it('is what a program that cannot be assembled gives', () => {
    expect(faultOf(assemblyWorkload('nop\nfrob t0'))).toMatchObject({ kind: 'bad-program', file: 'test.s', line: 2 });
  });
});

describe('expectations', () => {
  const greet = `_start: li a0, 1\nla a1, text\nli a2, 6\nli a7, 64\necall\nli a0, -1\n${exit}\n.data\ntext: .ascii "a\\nbcd\\n"`;

  it('leave a result unverified when there are none', () => {
    expect(resultOf(assemblyWorkload(greet), generic)).not.toHaveProperty('verified');
  });

  it('verify a result that meets them', () => {
    const workload = assemblyWorkload(greet, { expect: { exitCode: 0xffffffff, stdout: 'a\nbcd\n' } });
    expect(resultOf(workload, generic)).toMatchObject({ verified: true, exitCode: 0xffffffff });
  });

  it('say what differs', () => {
    expect(faultOf(assemblyWorkload(greet, { expect: { exitCode: 0 } })).message).toMatch(
      /exit code is 4294967295, not 0/,
    );
    expect(faultOf(assemblyWorkload(greet, { expect: { stdout: 'a\nbxd\n' } }))).toEqual({
      kind: 'wrong-answer',
      message: 'test.s: wrong answer: line 2 of the output has "bcd\\n", not "bxd\\n"',
    });
  });
});

describe('measuring a function', () => {
  const program = `
    _start: .rept 50\n nop\n .endr
            li a0, 2\n call outer
            li a0, 0\n call outer
            ${exit}
    outer:  addi sp, sp, -16\n sw ra, 0(sp)
            beqz a0, 1f
            addi a0, a0, -1\n jal outer
    1:      lw ra, 0(sp)\n addi sp, sp, 16
            j inner
    inner:  ret
    unused: ret`;

  it('counts every call, with what it calls, and nothing else', () => {
    // Four calls of 7 instructions, and 2 more in each of the two that recurse.
    expect(resultOf(assemblyWorkload(program, { measure: 'outer' }), generic).instructions).toBe(4 * 7 + 2 * 2);
  });

  it('fails if the function is unknown or never runs', () => {
    expect(faultOf(assemblyWorkload(program, { measure: 'outr' })).message).toMatch(/"outr"; did you mean "outer"/);
    expect(faultOf(assemblyWorkload(program, { measure: 'unused' })).message).toMatch(/unused was never called/);
  });
});

describe('a batch', () => {
  it('gives each machine its own cycles when the program reads the counter', () => {
    const workload = assemblyWorkload(
      `_start: rdcycle t0\nmul t1, t0, t0\nadd t1, t1, t1\nrdcycle a0\nsub a0, a0, t0\n${exit}`,
    );
    const outcomes = simulateBatch(workload, [machineWith({ mulLatency: 3 }), machineWith({ mulLatency: 10 })]);
    // The first read, the multiply's latency and the add.
    expect(outcomes).toMatchObject([{ result: { exitCode: 5 } }, { result: { exitCode: 12 } }]);
  });

  it('tells vector units apart even if the first vector instruction comes late', () => {
    const workload = assemblyWorkload(
      `_start: li t0, 100000\n1: addi t0, t0, -1\nbnez t0, 1b\nvsetvli t0, zero, e32, m8, ta, ma\nvadd.vv v8, v8, v8\n${exit}`,
    );
    const machines = [machineWith({ lanes: 1 }), machineWith({ lanes: 2 })];
    const [narrow, wide] = machines.map((machine) => resultOf(workload, machine));
    expect(narrow.cycles - wide.cycles).toBe(64);
    expect(simulateBatch(workload, machines)).toMatchObject([{ result: narrow }, { result: wide }]);
  });
});

it('leaves nothing of one run to the next', () => {
  // It adds up a register, a vector register, the stack and its own zeroed data, and then writes to them all.
  const workload = assemblyWorkload(`
    _start: vsetivli t0, 1, e32, m1, ta, ma
            la t1, word
            vmv.x.s a0, v31; add a0, a0, s11
            lw t0, -2000(sp); add a0, a0, t0
            lw t0, 0(t1); add a0, a0, t0
            li s11, 1; vmv.s.x v31, s11; sw s11, -2000(sp); sw s11, 0(t1)
            ${exit}
            .bss
    word:   .zero 4`);
  expect([resultOf(workload, generic).exitCode, resultOf(workload, generic).exitCode]).toEqual([0, 0]);
});
