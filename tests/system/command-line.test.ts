// The commands that need no database.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parameters } from '../../core-sim/machine/parameters.ts';
import { packageVersion } from '../../orchestrator/package-root.ts';
import { cliScript, runCli, startCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folder.ts';
import { requireTool } from '../support/system-tools.ts';

const EXIT_7 = '.globl _start\n_start: li a0, 7\n li a7, 93\n ecall\n';

async function json(args: string[], cwd?: string) {
  const { status, stdout, stderr } = await runCli([...args, '--json'], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

test('the built file runs by itself and knows its version', () => {
  expect(execFileSync(cliScript, ['--version'], { encoding: 'utf8' })).toBe(`${packageVersion}\n`);
});

test('check counts points, stores nothing, and prints a name as text', async () => {
  const text = 'name: "a\\e[2J"\nsweep: { lanes: [1, 32] }\nkernels: [{ name: gemm, variants: rvv }, k.s]';
  const cwd = temporaryFolder({ 'in/s.yaml': text, 'in/k.s': EXIT_7 });
  expect(await json(['check', 'in/s.yaml'], cwd)).toMatchObject({ name: 'a\x1b[2J', counts: { total: 4, skipped: 2 } });
  expect((await runCli(['check', 'in/s.yaml'], { cwd })).stdout).toContain(
    'a\\u001b[2J: 4 points on 2 designs, 2 skipped',
  );
  expect(readdirSync(cwd)).toEqual(['in']);
});

test('sim gives a verified result whose stalls sum to its cycles', async () => {
  const args = ['sim', 'gemm', '--variant', 'rvv', '--with', 'n=8', '--set', 'dual_issue=on', '--set', 'VLEN=0x100'];
  const result = await json(args);
  expect(result).toMatchObject({ verified: true, machine: { parameters: { issueWidth: 2, vlen: 256 } } });
  expect(Object.values<number>(result.stalls).reduce((sum, cycles) => sum + cycles)).toBe(result.cycles);
  const { stdout } = await runCli(args);
  expect(stdout).toMatch(/evidence +illustrative/);
  for (const cause of Object.keys(result.stalls)) expect(stdout).toContain(cause);
});

test("a program's exit code is data, and its answer is not called verified", async () => {
  const result = await json(['sim', 'k.s'], temporaryFolder({ 'k.s': EXIT_7 }));
  expect(result).toMatchObject({ exitCode: 7, instructions: 3, stdout: '' });
  expect(result).not.toHaveProperty('verified');
});

test('a 64-bit ELF runs on generic64 unless a machine is named', async (context) => {
  const cwd = temporaryFolder({
    'k.s': EXIT_7,
    's.yaml': 'kernels: [./k]',
    'on32.yaml': 'machine: generic\nkernels: [./k]',
  });
  execFileSync(requireTool(context, 'llvmMc'), ['-triple=riscv64', '-filetype=obj', 'k.s', '-o', 'k.o'], { cwd });
  execFileSync(requireTool(context, 'lld'), ['k.o', '-o', 'k'], { cwd });
  expect(await json(['sim', 'k'], cwd)).toMatchObject({ exitCode: 7, machine: { name: 'generic64' } });
  expect((await json(['check', 's.yaml'], cwd)).counts.skipped).toBe(0);
  expect((await json(['check', 'on32.yaml'], cwd)).counts.skipped).toBe(1);
});

test('a fault gives status 1 and names its line', async () => {
  const cwd = temporaryFolder({ 'k.s': '_start:\n j _start\n' });
  const { status, stdout, stderr } = await runCli(['sim', 'k.s', '--max-instructions', '1e3', '--json'], { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'failed', fault: { kind: 'limit' } });
  expect(stderr).toContain('k.s:2');
});

test.each([
  ['chek', 'unknown command'],
  ['check', 'missing required argument'],
  ['check gone.yaml', 'cannot read gone.yaml'],
  ['check in/s.yaml', 'in/bad.s:1:9: '],
  ['sim dsp', 'dsp is a suite; name one of its kernels: fir, fft'],
  ['list kernel', 'did you mean "kernels"?'],
  ['sim gemm --set vlen', '--set takes name=value'],
  ['sim gemm --set lanes=32', 'wider than vlen'],
  ['sim gemm --variant rvv --set isa=rv32im', 'zve32x'],
  ['sim in/bad.s --with n=1', 'is not compiled, so it takes no flags, compiler or macros'],
])('%s gives status 2 and a message, with no stack', async (line, message) => {
  const cwd = temporaryFolder({ 'in/s.yaml': 'kernels: [bad.s]', 'in/bad.s': '_start: frobnicate a0\n' });
  const result = await runCli(line.split(' '), { cwd });
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('list gives arrays of named things, and resolves a machine file', async () => {
  expect(await json(['list', 'kernels'])).toContainEqual(
    expect.objectContaining({ name: 'gemm', variants: expect.arrayContaining(['scalar', 'rvv']) }),
  );
  expect(await json(['list', 'kernels', 'dsp'])).toMatchObject(
    ['fir', 'fft', 'complex-multiply', 'rgb-to-grey'].map((name) => ({ name, suite: 'dsp' })),
  );
  const names = (await json(['list', 'parameters'])).map(({ name }: { name: string }) => name);
  expect(names.sort()).toEqual(Object.keys(parameters).sort());
  const cwd = temporaryFolder({ 'm.yaml': 'extend: generic\nlanes: 8' });
  expect(await json(['list', 'machines', 'm.yaml'], cwd)).toMatchObject([
    { name: 'm', parameters: { memoryWidth: 256 } },
  ]);
});

test('output far larger than a pipe holds arrives whole', async () => {
  const write = '_start: li a0, 1\n la a1, text\n li a2, 500000\n li a7, 64\n ecall\n li a7, 93\n ecall\n';
  const cwd = temporaryFolder({ 'k.s': `${write}.data\ntext: .fill 500000, 1, 65\n` });
  expect((await json(['sim', 'k.s'], cwd)).stdout.length).toBe(500_000);
});

test('a reader that leaves early ends the command quietly', async () => {
  const { child, finished } = startCli(['list', 'parameters']);
  child.stdout.destroy();
  expect(await finished).toMatchObject({ status: 0, stderr: '' });
});
