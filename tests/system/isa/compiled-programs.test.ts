// Whole programs, as compilers emit them, against QEMU.
import { chmodSync } from 'node:fs';
import path from 'node:path';
import { expect, test, type TestContext } from 'vitest';
import { readElf } from '../../../core-sim/program/elf/read-elf.ts';
import { readProgramFile } from '../../../orchestrator/programs/program-file.ts';
import type { Target } from '../../../orchestrator/programs/user-program.ts';
import { temporaryFolder } from '../../support/folder.ts';
import { type QemuMachine, runOnQemu } from '../../support/qemu.ts';
import { runOnce, runProgram } from '../../support/run-program.ts';
import { requireCompiler } from '../../support/system-tools.ts';

function build(context: TestContext, name: string, family: 'clang' | 'gcc', flags: string, target: Target) {
  const file = `tests/fixtures/programs/${name}`;
  const source = readProgramFile({ file, flags, compiler: requireCompiler(context, family) }, undefined).sourceFor(
    target,
  );
  const bytes = Buffer.from(source.kind === 'elf' ? source.base64 : '', 'base64');
  function onQemu(machine: QemuMachine) {
    const executable = path.join(temporaryFolder({ program: bytes }), 'program');
    chmodSync(executable, 0o755);
    const { status, stdout } = runOnQemu(context, executable, machine);
    return { exitCode: status, stdout: String(stdout) };
  }
  return { program: readElf(bytes, name), onQemu };
}

test.for([
  { isa: 'rv64gcv_zba_zbb', vlen: 256, agnosticFill: 'ones', flags: '-O3 -ffast-math' },
  { isa: 'rv32gcv', vlen: 128, agnosticFill: 'undisturbed', flags: '-O2' },
] as const)('loops vectorised for $isa with $flags give what QEMU gives', ({ flags, ...machine }, context) => {
  const { program, onQemu } = build(context, 'vectorised.c', 'clang', flags, machine);
  expect(runProgram(program, machine)).toMatchObject(onQemu(machine));
  expect([...runOnce(program, machine).rows].filter(({ vector }) => vector).length).toBeGreaterThan(30);
});

test.for([
  ['clang', 'rv32im'],
  ['gcc', 'rv64im'],
] as const)("floating point in software, by %s for %s, gives what QEMU's F and D give", ([family, isa], context) => {
  const hard = { isa: 'rv64g_zbb', vlen: 128 };
  const { onQemu } = build(context, 'soft-float.c', 'clang', '-ffp-contract=off', hard);
  const { program } = build(context, 'soft-float.c', family, '-O1', { isa, vlen: 128 });
  expect(runOnce(program, { isa, accelerate: true })).toMatchObject(onQemu(hard));
});
