import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { assembleText } from '../../support/assembly.ts';
import { runOnce } from '../../support/run-program.ts';
import { requireTool } from '../../support/system-tools.ts';

const SOURCE = fileURLToPath(new URL('../../fixtures/programs/compiled.c', import.meta.url));

/** What it prints on QEMU when linked with glibc. */
const OUTPUT = `zero -2
tab\there 13
quote" and \\ 26
\x01\ufffd9 8
grüß; # /* kept */ 32
2027 34 -1e+300 5432110000000000 17 111 0
after main
`;

test.for([
  ['clang', 'rv32gc', '--target=riscv32 -O0 -fPIC'],
  ['clang', 'rv64gc', '--target=riscv64-linux-gnu -O1 -fstack-protector-all'],
  ['clang', 'rv32gcv', '--target=riscv32 -O2 -fno-pic'],
  ['clang', 'rv64gcv_zba_zbb_zbs', '--target=riscv64 -O3 -fPIC -ffunction-sections -fdata-sections'],
  ['clang', 'rv32gc', '--target=riscv32 -Os -msave-restore -fcommon'],
  ['linuxGcc', 'rv64gc', '-O0 -fno-pic'],
  ['linuxGcc', 'rv64gc', '-O2 -fPIC -fverbose-asm'],
  ['linuxGcc', 'rv32gc', '-mabi=ilp32d -O3 -fno-pic -mcmodel=medany -mexplicit-relocs'],
] as const)('what %s prints for %s with -g %s runs', ([compiler, isa, flags], context) => {
  const args = [`-march=${isa}`, '-g', ...flags.split(' '), '-w', '-S', SOURCE, '-o', '-'];
  const text = execFileSync(requireTool(context, compiler), args, { encoding: 'utf8' });
  if (isa.includes('cv')) expect(text).toContain('vsetvli');
  const { exitCode, stdout } = runOnce(assembleText(text, isa), { isa, agnosticFill: 'ones' });
  expect({ exitCode, stdout }).toEqual({ exitCode: 7, stdout: OUTPUT });
});
