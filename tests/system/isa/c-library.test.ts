import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, type TestContext } from 'vitest';
import { readElf } from '../../../core-sim/program/elf/read-elf.ts';
import { temporaryFolder } from '../../support/folder.ts';
import { runOnQemu } from '../../support/qemu.ts';
import { faultOf, runProgram } from '../../support/run-program.ts';
import { requireTool } from '../../support/system-tools.ts';

const machine = { isa: 'rv64gc' };

function linkWithGlibc(context: TestContext, source: string) {
  const cwd = temporaryFolder({ 'main.c': source });
  execFileSync(requireTool(context, 'linuxGcc'), ['-O2', '-static', 'main.c', '-lm', '-o', 'main.elf'], { cwd });
  const file = path.join(cwd, 'main.elf');
  return { file, program: readElf(readFileSync(file), 'main.elf') };
}

test('a static glibc program prints and exits as it does on QEMU', (context) => {
  const source = readFileSync(new URL('../../fixtures/programs/c-library.c', import.meta.url), 'utf8');
  const { file, program } = linkWithGlibc(context, source);
  const { status, stdout, stderr } = runOnQemu(context, file, machine);
  expect(status).toBe(42);
  expect(runProgram(program, machine)).toMatchObject({
    exitCode: status,
    stdout: String(stdout),
    stderr: String(stderr),
  });
});

test('a failed assertion is a fault that quotes it', (context) => {
  const { program } = linkWithGlibc(context, '#include <assert.h>\nint main(int argc) { assert(argc == 5); }');
  expect(faultOf(program, machine).message).toMatch(/the program aborted after writing ".*main.c:2: .*argc == 5/);
});
