import { expect, test } from 'vitest';
import { extensionsFor } from './architecture.ts';
import { readCompilerName } from './find-compiler.ts';
import { macroFlags, readFlags } from './flags.ts';

test('flags split at the spaces outside quotes, and a value joins its flag', () => {
  expect(readFlags(` -O3  -D N=4 -DTEXT='"a b"' -I "my headers" -mllvm -riscv-v-register-bit-width-lmul=4`)).toEqual([
    '-O3',
    '-DN=4',
    '-DTEXT="a b"',
    '-Imy headers',
    '-mllvm=-riscv-v-register-bit-width-lmul=4',
  ]);
});

test.for(['-wrapper x', '-B.', '-fplugin=x', '-Wl,-T,x', '-Xclang', '-specs=x', '@more', '-o x', '-S', 'other.c'])(
  '%s is refused, since it does more than choose the code',
  (flags) => expect(() => readFlags(flags)).toThrow('is not a flag that can be given'),
);

test.for(['-march=rv32i', '-mabi=ilp32'])('%s is refused, since it follows the machine', (flag) => {
  expect(() => readFlags(flag)).toThrow("follows the machine's isa");
});

test('a macro needs a C name and one line of text, and a switch is 0 or 1', () => {
  expect(macroFlags({ N: 4, FAST: true, TYPE: 'unsigned char' })).toEqual([
    '-DN=4',
    '-DFAST=1',
    '-DTYPE=unsigned char',
  ]);
  expect(() => macroFlags({ 'a-b': 1 })).toThrow('cannot name a macro');
  expect(() => macroFlags({ A: 'x\ny' })).toThrow('one line');
});

test('only the name of a compiler can be given', () => {
  for (const name of ['gcc', 'clang-19', 'riscv-none-elf-gcc', 'riscv64-linux-gnu-gcc-12']) {
    expect(readCompilerName(name)).toBe(name);
  }
  for (const name of ['make', './clang', 'clang-format']) expect(() => readCompilerName(name)).toThrow('must be clang');
});

test.for<[string, number, string]>([
  ['rv32im', 512, 'i m'],
  ['rv32imc_zicsr_zba_zbb_zbs', 512, 'i m c zicsr zba zbb zbs'],
  ['rv32imb', 512, 'i m zba zbb zbs'],
  ['rv32ifdv', 4096, 'i f d v zicsr zvl128b'],
  ['rv32ifdv', 64, 'i f d zicsr zve64d zvl64b'],
  ['rv32ifdv', 32, 'i f d zicsr zve32f zvl32b'],
  ['rv32im_zve32x', 512, 'i m zicsr zve32x zvl128b'],
  ['rv32im_zve32x_zvl512b', 1024, 'i m zicsr zve32x zvl512b'],
])('%s with vlen %i is compiled for %s', ([isa, vlen, names]) => {
  expect(extensionsFor({ isa, vlen }).join(' ')).toBe(names);
});
