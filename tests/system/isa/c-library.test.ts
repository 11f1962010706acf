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

test.for([
  ['rv32imac', 'ilp32'],
  ['rv64imafdc', 'lp64d'],
])('a bare-metal picolibc program for %s prints, reads its clock and exits by semihosting', ([isa, abi], context) => {
  const cwd = temporaryFolder({
    'main.c': `#include <math.h>
      #include <stdio.h>
      #include <time.h>
      _Thread_local volatile double angle = 1;
      int main(void) { printf("%.6f %d %d\\n", sin(angle), !fopen("main.c", "r"), (int)time(0)); return 42; }`,
  });
  const flags = ['--specs=picolibc.specs', '--oslib=semihost', '--crt0=semihost', '-mcmodel=medany', '-O2'];
  execFileSync(requireTool(context, 'bareGcc'), [...flags, `-march=${isa}`, `-mabi=${abi}`, 'main.c', '-lm'], { cwd });
  const program = readElf(readFileSync(path.join(cwd, 'a.out')), 'a.out');
  expect(runProgram(program, { isa: `${isa}_zicsr` })).toMatchObject({ exitCode: 42, stdout: '0.841471 1 0\n' });
});
