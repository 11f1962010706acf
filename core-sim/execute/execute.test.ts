import { describe, expect, test } from 'vitest';
import { faultOfText, runText } from '../../tests/support/run-program.ts';

describe('a fault names the pc and the source line of', () => {
  test.for<[string, string, string, RegExp]>([
    ['a word that encodes nothing', '.word 0xffffffff', 'illegal-instruction', /0xffffffff encodes nothing/],
    ['a load from nowhere', 'lw a0, 8(zero)', 'bad-address', /load from 0x00000008, which is outside/],
    ['a store to code', 'sw a0, 0(t0)', 'bad-address', /store to 0x\w+, which is read-only/],
    ['a jump to nowhere', 'jr zero', 'bad-address', /jump to 0x00000000, which is outside/],
    ['a misaligned jump', 'jalr zero, 2(t0)', 'bad-address', /which is misaligned/],
    ['a misaligned atomic', 'amoadd.w a0, a0, (t1)', 'bad-address', /atomic access .* not a multiple of 4/],
    ['a breakpoint', 'ebreak', 'trap', /stopped at an ebreak/],
  ])('%s', ([, statement, kind, cause]) => {
    const fault = faultOfText(`auipc t0, 0\n addi t1, sp, 2\n ${statement}\n ret`);
    expect(fault).toMatchObject({ kind, file: 'test.s', line: 3, pc: expect.stringMatching(/^0x\w+8$/) });
    expect(fault.message).toMatch(cause);
    expect(fault.message).toMatch(new RegExp(`^test.s:3: .*, at pc ${fault.pc}`));
  });
});

test('an instruction that the machine lacks names its extension', () => {
  const multiply = '.word 0x02b50533';
  expect(faultOfText(multiply, { isa: 'rv32i' }).message).toContain('mul needs the extension');
});

test('a bad word that is never reached is no fault', () => {
  expect(runText('li a0, 3; ret; .word 0xffffffff').exitCode).toBe(3);
});

test('a stack that overflows is named as the likely cause', () => {
  const fault = faultOfText('li t0, 4096; 1: sub sp, sp, t0; sw ra, 0(sp); j 1b');
  expect(fault.message).toContain('the stack may have overflowed');
});

describe('the instruction limit', () => {
  // 1 + 100 * 2 + 1 instructions.
  const countDown = 'li a0, 100\n 1: addi a0, a0, -1\n bnez a0, 1b\n ret';

  test('lets a program of exactly that length end', () => {
    expect(runText(countDown, { maxInstructions: 202 }).instructions).toBe(202);
  });

  test('stops at the first instruction past it, even inside a block', () => {
    const fault = faultOfText(countDown, { maxInstructions: 150 });
    expect(fault).toMatchObject({
      kind: 'limit',
      line: 3,
      message: expect.stringContaining('within 150 instructions'),
    });
  });

  test.for(['1: j 1b', '1: wfi; j 1b', '1: lw t0, -8(sp); beqz t0, 1b'])('is not waited for by "%s"', (loop) => {
    const fault = faultOfText(`nop\n ${loop}`, { maxInstructions: Number.MAX_SAFE_INTEGER });
    expect(fault).toMatchObject({ kind: 'limit', line: 2, message: expect.stringContaining('loops here for ever') });
  });

  test('leaves alone a loop that counts in memory', () => {
    const loop = 'li t1, 9; 1: lw a0, -8(sp); addi a0, a0, 1; sw a0, -8(sp); bne a0, t1, 1b; ret';
    expect(runText(loop).exitCode).toBe(9);
  });
});

test('straight code that spans many blocks runs whole', () => {
  const length = 1000;
  const run = runText(`${'addi a0, a0, 1\n'.repeat(length)} ret`);
  expect(run).toMatchObject({ exitCode: length, instructions: length + 1 });
});

test('fence.i makes a store to code that has already run take effect', () => {
  const run = runText(`
    mv s0, ra; la s1, patched
    jalr s1
    lw t0, replacement; sw t0, 0(s1); fence.i
    jalr s1
    jr s0
    replacement: addi a0, a0, 10
    .section .patchable, "awx"
    patched: addi a0, a0, 1; ret`);
  expect(run.exitCode).toBe(11);
});
