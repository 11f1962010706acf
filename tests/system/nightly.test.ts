// `nightly` as users meet it, against servers that these tests start.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { type CliOptions, runCli, startCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folder.ts';
import { usePostgres } from '../support/postgres.ts';

const postgres = usePostgres();

/** One load, whose result is used at once. */
const program = (value: number) => `_start: la a1, value\n lw a0, 0(a1)\n addi a0, a0, 1\n li a7, 93\n ecall
.data\nvalue: .word ${value}\n`;

async function project() {
  const cwd = temporaryFolder({
    'suite.yaml': 'machine: core.yaml\nkernels: [{ file: k.s, expect: { exitCode: 7 } }]',
    'core.yaml': 'extend: generic\nloadLatency: 2',
    'k.s': program(6),
  });
  return {
    cwd,
    env: { RVSWEEP_DATABASE_URL: await postgres.newDatabase() },
    write: (name: string, text: string) => writeFileSync(path.join(cwd, name), text),
    read: (name: string) => readFileSync(path.join(cwd, name), 'utf8'),
  };
}

const nightly = (options: CliOptions, ...args: string[]) => runCli(['nightly', 'suite.yaml', ...args], options);

test('a baseline file carries the accepted numbers from one database to the next', async () => {
  const { cwd, env, write, read } = await project();
  const flags = ['--baseline', 'accepted.json'];
  expect(await nightly({ cwd, env }, ...flags)).toMatchObject({ status: 0, stdout: expect.stringContaining('1 new') });
  const accepted = read('accepted.json');

  write('core.yaml', 'extend: generic\nloadLatency: 5');
  const next = { cwd, env: { RVSWEEP_DATABASE_URL: await postgres.newDatabase() } };
  const { status, stdout } = await nightly(next, ...flags, '--json', '--reports', 'out');
  const [point] = JSON.parse(stdout).points;
  expect(status).toBe(1);
  // The one use of a load waits 5 - 2 cycles longer.
  expect(point).toMatchObject({ verdict: 'regressed', cycles: point.acceptedCycles + 3, stallChanges: { loadUse: 3 } });
  expect(point.changed).toEqual({
    simulator: false,
    program: false,
    machine: [{ parameter: 'loadLatency', from: 2, to: 5 }],
  });
  expect(readdirSync(path.join(cwd, 'out'))).toHaveLength(8);
  expect(read('out/latest.xml')).toContain('failures="1"');
  expect(read('accepted.json')).toBe(accepted);

  // The store has this result by now, and it is simulated all the same.
  const accepting = await nightly(next, ...flags, '--accept');
  expect(accepting).toMatchObject({ status: 0, stderr: expect.stringContaining('1 to simulate') });
  expect(read('accepted.json')).toContain(`"cycles":${point.cycles}`);
});

test('each scheduled run reads the files anew, and a broken suite is a failed night', async () => {
  const { cwd, env, write, read } = await project();
  const args = ['nightly', 'suite.yaml', '--schedule', '* * * * * *'];
  const { child, output } = startCli(args, { cwd, env: { ...env, RVSWEEP_LOCK_SECONDS: '3' } });
  const latest = 'nightly-reports/latest.json';
  const expectReport = (expected: object) =>
    vi.waitFor(
      () => {
        if (child.exitCode === null) expect(JSON.parse(read(latest)), output.stderr).toMatchObject(expected);
      },
      { timeout: 120_000 },
    );

  await expectReport({ status: 'passed' });
  write('k.s', program(8));
  await expectReport({ status: 'failed', changed: { programs: ['k'] }, counts: { failed: 1 } });
  write('suite.yaml', 'kernls: []');
  await expectReport({ status: 'failed', error: expect.stringContaining('suite.yaml:1:1: unknown key "kernls"') });
  expect(child.exitCode, output.stderr).toBeNull();
});

test.each([
  ['--threshold -1', 'a percentage of 0 or more'],
  ['--time-zone UTC', '--time-zone needs --schedule'],
  ['--schedule @daily --accept', "cannot be used with option '--accept'"],
  ['--baseline suite.yaml --accept', 'suite.yaml: this is not a nightly baseline'],
  ['--reports suite.yaml', 'cannot write in the folder suite.yaml'],
])('%s is refused before anything is stored', async (flags, message) => {
  const cwd = temporaryFolder({ 'suite.yaml': 'kernels: gemm' });
  const result = await nightly({ cwd }, ...flags.split(' '));
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(existsSync(path.join(cwd, '.rvsweep'))).toBe(false);
});
