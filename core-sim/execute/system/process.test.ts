import { describe, expect, test } from 'vitest';
import { faultOfText, runText } from '../../../tests/support/run-program.ts';
import { LARGEST_HEAP } from '../load.ts';
import { LARGEST_OUTPUT } from './streams.ts';
import { Failure } from './system-call.ts';
import { systemCalls } from './system-calls.ts';

/** An argument is a number or a register. */
function call(name: string, ...args: (number | string)[]): string {
  const row = [...systemCalls.values()].find((each) => each.name === name);
  const setUp = args.map((value, index) => `${typeof value === 'number' ? 'li' : 'mv'} a${index}, ${value}`);
  return `${[...setUp, `li a7, ${row?.number}`, 'ecall'].join('; ')}\n`;
}

const PRIVATE_ANONYMOUS = 0x22;
const mapInto = (register: string, size: number) =>
  `${call('mmap', 0, size, 3, PRIVATE_ANONYMOUS)} mv ${register}, a0\n`;
const withText = (text: string, code: string) => `la s0, text\n ${code} ret\n .data\n text: .asciz "${text}"`;

describe.for(['rv32g', 'rv64g'])('on %s', (isa) => {
  const [load, word] = isa === 'rv32g' ? ['lw', 4] : ['ld', 8];
  const resultOf = (code: string) => runText(`${code}\n ret`, { isa, cycles: () => 3_000_000_005 }).exitCode | 0;

  test('the exit code is the low 32 bits of a0, whether the program exits or returns', () => {
    expect(runText(call('exit', -2), { isa }).exitCode).toBe(2 ** 32 - 2);
    expect(runText('li a0, -2; ret', { isa }).exitCode).toBe(2 ** 32 - 2);
  });

  test('the stack starts aligned, with one argument and no environment', () => {
    expect(resultOf('andi a0, sp, 15')).toBe(0);
    expect([0, 2, 3].map((index) => resultOf(`${load} a0, ${index * word}(sp)`))).toEqual([1, 0, 0]);
    expect(resultOf(`${load} a0, ${word}(sp); lbu a0, 0(a0)`)).toBe('p'.charCodeAt(0));
  });

  test('the two streams stay apart, and a character may be written in pieces', () => {
    const writes = `${call('write', 1, 's0', 1)} ${call('write', 2, 's0', 2)} addi s0, s0, 1; ${call('write', 1, 's0', 1)}`;
    expect(runText(withText('\\303\\251', writes), { isa })).toMatchObject({ stdout: 'é', stderr: 'é' });
  });

  test('writev gathers its pieces', () => {
    const vectors = `vectors: .${word}byte text + 1, 2, text, 1`;
    const program = `${withText('abc', `la s1, vectors; ${call('writev', 1, 's1', 2)}`)}\n ${vectors}`;
    expect(runText(program, { isa })).toMatchObject({ stdout: 'bca', exitCode: 3 });
  });

  test.for<[string, string, number]>([
    ['standard input is empty', call('read', 0, 'sp', 8), 0],
    ['no other descriptor is open', call('write', 3, 'sp', 1), Failure.EBADF],
    ['no file exists', call('openat', -100, 'sp', 0), Failure.ENOENT],
    ['no file can be mapped', call('mmap', 0, 4096, 1, 2, 0), Failure.ENODEV],
    ['a mapping larger than the heap is refused', call('mmap', 0, LARGEST_HEAP + 1, 3, 0x22), Failure.ENOMEM],
    ['the break stays put if asked too far', `${call('brk', 0)} mv s0, a0; ${call('brk', -1)} sub a0, a0, s0`, 0],
    ['a second lasts 10^9 cycles', `${call('clock_gettime', 1, 'sp')} lw a0, 0(sp); lw t0, 8(sp); mul a0, a0, t0`, 15],
  ])('%s', ([, code, expected]) => {
    expect(resultOf(code)).toBe(expected);
  });

  test('memory past the break can be used only once the break has moved', () => {
    const findBreak = `${call('brk', 0)} mv s0, a0; addi s1, s0, 16\n`;
    expect(resultOf(`${findBreak} ${call('brk', 's1')} li t0, 9; sw t0, 0(s0); lw a0, 0(s0)`)).toBe(9);
    expect(faultOfText(`${findBreak} sw zero, 0(s0)`, { isa }).kind).toBe('bad-address');
  });

  test('a mapping that is given back is used again, cleared', () => {
    const first = `${mapInto('s0', 8192)} ${mapInto('s1', 4096)} sw s0, 0(s0); ${call('munmap', 's0', 8192)}`;
    expect(resultOf(`${first} ${mapInto('s2', 8192)} lw a0, 0(s2); xor t0, s0, s2; or a0, a0, t0`)).toBe(0);
  });

  test('a mapping that grows keeps its contents', () => {
    const grow = call('mremap', 's0', 4096, 65536, 1);
    expect(resultOf(`${mapInto('s0', 4096)} li t0, 7; sw t0, 8(s0); ${grow} lw a0, 8(a0)`)).toBe(7);
  });

  test('the break never grows into a mapping', () => {
    const code = `${mapInto('s0', 4096)} addi s1, s0, 1; ${call('brk', 's1')} sltu a0, a0, s0`;
    expect(resultOf(code)).toBe(1);
  });
});

test.for<[string, string, string, string]>([
  ['an unknown call', 'li a7, 4; ecall', 'trap', 'system call 4 is not supported'],
  ['a new thread', 'li a7, 220; ecall', 'trap', 'a program has one thread'],
  ['a wait for another thread', call('futex', 'sp', 0, 1), 'trap', 'waits for another thread'],
  ['a signal', call('kill', 1, 8), 'trap', 'raised SIGFPE'],
  ['a write from nowhere', call('write', 1, 16, 1), 'bad-address', 'load from 0x00000010'],
])('%s is a fault that says so', ([, code, kind, cause]) => {
  expect(faultOfText(code)).toMatchObject({ kind, line: 1, message: expect.stringContaining(cause) });
});

test('an abort quotes the end of standard error', () => {
  const fault = faultOfText(withText('x < 3 failed\\n', call('write', 2, 's0', 13) + call('tgkill', 1, 1, 6)));
  expect(fault.message).toContain('the program aborted after writing "x < 3 failed"');
});

test('output may reach its limit but not pass it', () => {
  const fill = mapInto('s0', LARGEST_OUTPUT) + call('write', 1, 's0', LARGEST_OUTPUT);
  expect(runText(`${fill} ret`).stdout.length).toBe(LARGEST_OUTPUT);
  expect(faultOfText(fill + call('write', 2, 's0', 1))).toMatchObject({
    kind: 'limit',
    message: expect.stringContaining('16 MiB'),
  });
});
