import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../input-error.ts';
import { extensionNames } from './extensions.ts';
import { extensionLetters, hasVectors, parseIsa, widestElement } from './isa-string.ts';

const extensionsOf = (text: string) => [...parseIsa(text).extensions];

test.for([
  ['RV32IM', 'rv32im'],
  ['rv32icam', 'rv32imac'],
  ['rv64imafd_zifencei_zicsr', 'rv64g'],
  ['rv64gcv_zbb_zba_zba', 'rv64gcv_zba_zbb'],
  ['rv32i2p1_m2p0_zicsr2p0_zve32x1p0_zvl32b1p0_zvl64b1p0', 'rv32im_zicsr_zve32x_zvl64b'],
  ['rv32imzicsr', 'rv32im_zicsr'],
])('%s is spelt %s', ([text, name]) => {
  expect(parseIsa(text).name).toBe(name);
});

test('a canonical name reads back as the same ISA', () => {
  fc.assert(
    fc.property(fc.constantFrom(32, 64), fc.shuffledSubarray([...extensionNames]), (xlen, names) => {
      const isa = parseIsa([`rv${xlen}i`, ...names].join('_'));
      expect(isa.xlen).toBe(xlen);
      expect(parseIsa(isa.name)).toEqual(isa);
    }),
  );
});

test('an extension brings all that it rests on', () => {
  expect(extensionsOf('rv64iv')).toEqual(expect.arrayContaining(['zve64d', 'zve32x', 'd', 'f', 'zicsr']));
  expect(extensionsOf('rv32im_zve32x').sort()).toEqual(['i', 'm', 'zicsr', 'zmmul', 'zve32x']);
});

test('C has single-precision loads and stores only on RV32', () => {
  expect(extensionsOf('rv32gc')).toEqual(expect.arrayContaining(['zcf', 'zcd']));
  expect(extensionsOf('rv64gc')).not.toContain('zcf');
});

test('only Zvl and Zve64 promise a VLEN', () => {
  const texts = ['rv64gcv', 'rv32i_zve64x', 'rv64gcv_zvl256b_zvl128b'];
  expect(texts.map((text) => parseIsa(text).minVlen)).toEqual([0, 64, 256]);
});

test('64-bit elements need both the extension and a register that holds one', () => {
  expect(hasVectors(parseIsa('rv64gc'))).toBe(false);
  expect(widestElement(parseIsa('rv32i_zve32x'), 128)).toBe(32);
  expect([32, 64].map((vlen) => widestElement(parseIsa('rv32iv'), vlen))).toEqual([32, 64]);
});

test('each single letter has its bit, from A upward', () => {
  expect(extensionLetters(parseIsa('rv32imac_zba'))).toBe(0x1105);
});

test.for<[string, RegExp]>([
  ['', /must begin with rv32i/],
  ['rv128i', /must begin with rv32i/],
  ['rv32m', /must begin with rv32i/],
  ['rv32imq', /unknown extension "q"/],
  ['rv32i_zicound', /unknown extension "zicound".*zicond/],
  ['rv32iv_zvl100b', /unknown extension "zvl100b"/],
  ['rv32i_zvl128b', /zvl128b needs v or a zve extension/],
])('"%s" is refused with its cause', ([text, message]) => {
  expect(() => parseIsa(text)).toThrow(InputError);
  expect(() => parseIsa(text)).toThrow(message);
});
