import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, type TestContext } from 'vitest';
import { parseIsa } from '../../../core-sim/isa/isa-string.ts';
import { readElf } from '../../../core-sim/program/elf/read-elf.ts';
import type { Program } from '../../../core-sim/program/program.ts';
import { runtimeSource } from '../../../core-sim/program/runtime/runtime.ts';
import { assembleText } from '../../support/assembly.ts';
import { temporaryFolder } from '../../support/folder.ts';
import { runOnQemu } from '../../support/qemu.ts';
import { runOnce } from '../../support/run-program.ts';
import { requireTool } from '../../support/system-tools.ts';

const SOURCE = fileURLToPath(new URL('../../fixtures/programs/runtime.c', import.meta.url));
const FLAGS = ['-w', '-fno-builtin', SOURCE];

let withGlibc: { exitCode: number; stdout: string; stderr: string } | undefined;

function expectSameAsGlibc(context: TestContext, program: Program, isa: string) {
  if (!withGlibc) {
    const file = path.join(temporaryFolder(), 'glibc.elf');
    execFileSync(requireTool(context, 'linuxGcc'), [...FLAGS, '-static', '-o', file]);
    const { status, stdout, stderr } = runOnQemu(context, file, { isa: 'rv64gc' });
    withGlibc = { exitCode: status, stdout: String(stdout), stderr: String(stderr) };
  }
  const { exitCode, stdout, stderr } = runOnce(program, { isa, accelerate: true, hotAfter: 50 });
  expect(exitCode).toBe(42);
  expect({ exitCode, stdout, stderr }).toEqual(withGlibc);
}

function clang(context: TestContext, isa: string, args: readonly string[], cwd?: string): string {
  const target = [`--target=riscv${parseIsa(isa).xlen}`, `-march=${isa}`, '-Oz'];
  return execFileSync(requireTool(context, 'clang'), [...target, ...args], { cwd, encoding: 'utf8' });
}

test.for(['rv32i', 'rv32imfc', 'rv64i', 'rv64gc'])('on %s the runtime does what glibc does', (isa, context) => {
  expectSameAsGlibc(context, assembleText(clang(context, isa, [...FLAGS, '-S', '-o', '-']), isa), isa);
});

test('clang assembles the runtime, and lld links it', (context) => {
  const isa = 'rv32imc';
  const cwd = temporaryFolder({ 'library.s': runtimeSource(parseIsa(isa)) });
  clang(context, isa, [...FLAGS, 'library.s', '-c'], cwd);
  execFileSync(requireTool(context, 'lld'), ['--gc-sections', 'runtime.o', 'library.o'], { cwd });
  expectSameAsGlibc(context, readElf(readFileSync(path.join(cwd, 'a.out')), 'a.out'), isa);
});

test('GCC assembles and links the runtime', (context) => {
  const isa = 'rv64gc';
  const cwd = temporaryFolder({ 'library.s': runtimeSource(parseIsa(isa)) });
  const linking = ['-nostdlib', '-static', '-Wl,--gc-sections'];
  execFileSync(requireTool(context, 'linuxGcc'), [...FLAGS, 'library.s', ...linking], { cwd });
  expectSameAsGlibc(context, readElf(readFileSync(path.join(cwd, 'a.out')), 'a.out'), isa);
});
