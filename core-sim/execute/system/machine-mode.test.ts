// QEMU's user mode has none of this, so the expected values come from the privileged specification.
import { describe, expect, test } from 'vitest';
import { faultOfText, runText } from '../../../tests/support/run-program.ts';

const withHandler = (handler: string, body: string) =>
  `mv s0, ra; la t0, handler; csrw mtvec, t0\n ${body}\n jr s0\n handler: ${handler}`;
const SKIP = 'csrr t0, mepc; addi t0, t0, 4; csrw mepc, t0; mret';

describe('once mtvec is set', () => {
  test.for<[string, number]>([
    ['.word 0xffffffff', 2],
    ['ebreak', 3],
    ['li t1, 2; lr.w t1, (t1)', 4],
    ['lw t1, 0(zero)', 5],
    ['li t1, 2; amoor.w t1, t1, (t1)', 6],
    ['sw t1, 0(zero)', 7],
    ['li a7, 64; ecall', 11],
  ])('"%s" goes to the handler with cause %i, and mret comes back', ([body, cause]) => {
    expect(runText(withHandler(`csrr a0, mcause; ${SKIP}`, `${body}; addi a0, a0, 100`)).exitCode).toBe(100 + cause);
  });

  test('mtval holds the address at fault', () => {
    expect(runText(withHandler(`csrr a0, mtval; ${SKIP}`, 'lw t1, 72(zero)')).exitCode).toBe(72);
  });

  test('mepc holds the target of a jump to nowhere', () => {
    expect(runText(withHandler('csrr a0, mepc; jr s0', 'jalr zero, 64(zero)')).exitCode).toBe(64);
  });

  test('an instruction that traps changes nothing and is not counted', () => {
    // 4 to set up, 1 before the load, 4 in the handler and 1 to leave.
    expect(runText(withHandler(SKIP, 'li a0, 5; lw a0, 0(zero)'))).toMatchObject({ exitCode: 5, instructions: 10 });
  });

  test('a trap moves MIE to MPIE, and mret moves it back', () => {
    const body = 'csrsi mstatus, 8; ebreak; csrr t0, mstatus; andi t0, t0, 8; add a0, a0, t0';
    expect(runText(withHandler(`csrr a0, mstatus; andi a0, a0, 0x88; ${SKIP}`, body)).exitCode).toBe(0x88);
  });

  test('any number of traps may be taken and returned from', () => {
    const run = runText(withHandler(`addi a0, a0, 1; ${SKIP}`, 'li t1, 1500; 1: ebreak; bne a0, t1, 1b'));
    expect(run.exitCode).toBe(1500);
  });

  test('a program without tohost can still exit by ecall', () => {
    expect(runText(withHandler(SKIP, 'li a0, 7; li a7, 93; ecall; li a0, 8')).exitCode).toBe(7);
  });

  test.for([
    ['addi sp, sp, -16; sw ra, 0(zero)', /itself traps for ever \(bad address: store to 0x00000000/],
    ['j handler', /never returns/],
  ] as const)('the handler "%s" ends the run with the trap that led to it', ([handler, problem]) => {
    const fault = faultOfText(withHandler(handler, 'ebreak'));
    expect(fault).toMatchObject({ kind: 'trap', line: 2, message: expect.stringContaining('stopped at an ebreak') });
    expect(fault.message).toMatch(problem);
  });
});

describe('through tohost, a program', () => {
  const withHost = (body: string) =>
    `la s0, tohost\n ${body}\n .data; .balign 8; tohost: .dword 0; fromhost: .dword 0; text: .ascii "ab"`;

  test.for([
    ['jumps to itself', '1: j 1b'],
    ['keeps writing', '1: sw t0, 0(s0); sw zero, 4(s0); j 1b'],
    ['runs into a bad word', '.word 0'],
    ['waits in a loop of several blocks', '1: j 2f; 2: j 1b'],
  ])('exits when it then %s', ([, ending]) => {
    expect(runText(withHost(`li t0, 2 * 21 + 1; sw t0, 0(s0); ${ending}`)).exitCode).toBe(21);
  });

  test('is heard after one round of waiting', () => {
    // 2 for la and 2 to write. The jump runs as the end of their block, and then once as a loop.
    expect(runText(withHost('li t0, 1; sw t0, 0(s0); 1: j 1b')).instructions).toBe(6);
  });

  test('prints on the console', () => {
    const put = (character: string) =>
      `li t0, 0x0101000000000000 + '${character}'; sd t0, 0(s0); 1: ld t0, 0(s0); bnez t0, 1b`;
    expect(runText(withHost(`${put('h')}; ${put('i')}; ret`), { isa: 'rv64g' }).stdout).toBe('hi');
  });

  test('makes system calls, and each answer comes at once', () => {
    const run = runText(
      withHost(`
        addi sp, sp, -64; li s1, 500
        1: li t0, 64; sd t0, 0(sp); li t0, 1; sd t0, 8(sp); la t0, text; sd t0, 16(sp); li t0, 2; sd t0, 24(sp)
        sd sp, 0(s0)
        2: ld t0, 8(s0); beqz t0, 2b
        sd zero, 8(s0); addi s1, s1, -1; bnez s1, 1b
        ld a0, 0(sp); ret`),
      { isa: 'rv64g' },
    );
    // A call takes 10 to ask, 3 rounds of 2 to wait and 3 to go on.
    expect(run).toMatchObject({ exitCode: 2, stdout: 'ab'.repeat(500), instructions: 4 + 500 * 19 + 2 });
  });

  test('faults if it asks for an unknown device', () => {
    expect(faultOfText(withHost('li t0, -2; sw t0, 4(s0); 1: j 1b')).message).toContain('unknown device');
  });
});

describe('semihosting', () => {
  const request = (operation: number, block: string) =>
    `.pushsection .data; .balign 4; 1: ${block}; .popsection
     li a0, ${operation}; la a1, 1b; slli x0, x0, 31; ebreak; srai x0, x0, 7\n`;

  test('prints and exits, past any handler', () => {
    const body = request(0x04, '.asciz "hello"') + request(0x20, '.word 0x20026, 9');
    expect(runText(withHandler('unimp', body))).toMatchObject({ stdout: 'hello', exitCode: 9 });
  });

  test('opens no file of the host', () => {
    expect(runText(`${request(0x01, '.word 2f, 0, 12; 2: .asciz "package.json"')} ret`).exitCode | 0).toBe(-1);
  });

  test('faults at an unknown operation or a bad address', () => {
    expect(faultOfText(request(0x99, '.word 0')).message).toContain('semihosting operation 0x99 is not supported');
    expect(faultOfText(request(0x05, '.word 1, 0, 4')).kind).toBe('bad-address');
  });
});
