import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readElf } from '../../../core-sim/program/elf/read-elf.ts';
import { assembleText, bytesAt } from '../../support/assembly.ts';
import { runCli } from '../../support/cli.ts';
import { temporaryFolder } from '../../support/folder.ts';

const ELF = fileURLToPath(new URL('../../../configs/validation/programs/vector/winograd.elf', import.meta.url));

test("an ELF file's listing assembles to its code", async () => {
  const original = readElf(readFileSync(ELF), ELF);
  const [{ address, size }] = original.code ?? [];
  const again = assembleText((await runCli(['disasm', ELF])).stdout);
  const start = again.segments[0].address;
  expect(size).toBeGreaterThan(300);
  expect(bytesAt(again, start, start + size)).toEqual(bytesAt(original, address, address + size));
});

test('a listing has labels, familiar names, source lines, and data among the code', async () => {
  const cwd = temporaryFolder({ 'a.s': 'main: li a0, 3\n1: addi a0, a0, -1\nbnez a0, 1b\ntail f\n.word -1\nf: ret' });
  const { lines } = JSON.parse((await runCli(['disasm', 'a.s', '--json'], { cwd })).stdout);
  expect(lines).toMatchObject([
    { address: 0x10000, encoding: '00300513', labels: ['main'], text: 'li a0, 3', file: 'a.s', line: 1 },
    { labels: ['.L_10004'], text: 'addi a0, a0, -1' },
    { text: 'bnez a0, .L_10004' },
    { text: 'auipc t1, 0x0', line: 4 },
    { text: 'jr 12(t1)', refersTo: 'f' },
    { text: '.4byte 0xffffffff' },
    { labels: ['f'], text: 'ret' },
  ]);
});

test("a kernel's variant is listed", async () => {
  expect((await runCli(['disasm', 'gemm', '--variant', 'rvv'])).stdout).toMatch(/\*\/ {2}vsetvli .*\.s:\d+/);
});
