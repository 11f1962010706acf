import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readElf } from './read-elf.ts';

const sound = readFileSync('configs/validation/programs/scalar/gcd.elf');

/** Where fields lie in a 32-bit file. */
const Offset = { type: 16, machine: 18, entry: 24, firstSegment: sound.readUInt32LE(28) };

function changed(offset: number, ...bytes: number[]): Uint8Array {
  const copy = Uint8Array.from(sound);
  copy.set(bytes, offset);
  return copy;
}

test.for([4, 20, 60, sound.length >> 1, sound.length - 1])('a file cut to %i bytes is called truncated', (length) => {
  expect(() => readElf(sound.subarray(0, length), 'a.elf')).toThrow(/^a\.elf: this ELF file is truncated/);
});

test.for<[string, Uint8Array]>([
  ['is for x86-64, not RISC-V', changed(Offset.machine, 62)],
  ['is dynamically linked; link it with -static', changed(Offset.firstSegment, 3, 0, 0, 0)],
  ['is a relocatable object', changed(Offset.type, 1)],
  ['is a dynamic library or is position-independent', changed(Offset.type, 3)],
  ['is a core dump', changed(Offset.type, 4)],
  ['starts at 0x00000004, which is outside it', changed(Offset.entry, 4, 0, 0, 0)],
])('a file that %s is told so', ([cause, bytes]) => {
  expect(() => readElf(bytes, 'a.elf')).toThrow(`a.elf: this ELF file ${cause}`);
});
