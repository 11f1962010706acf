import { expect, it } from 'vitest';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folder.ts';

const MINE = `
source: our board
evidence: silicon
tolerance: 5%
cases:
  - repeat: mul a1, a1, a1
    cycles: 4
`;

it('prints the cases of one preset, and exits with 0 when they pass', async () => {
  const { status, stdout } = await runCli(['validate', 'biriscv-custom']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/measured on RTL: .*biriscv-custom-instructions/);
  expect(stdout).toMatch(/packed-sad +cycles +47,059 +47,059 +0 +1%/);
  expect(stdout).not.toContain('vicuna');
});

it("judges a user's machine by the user's cases, and exits with 1 past a tolerance", async () => {
  const cwd = temporaryFolder({ 'mine.yaml': MINE, 'core.yaml': 'extend: generic\nmulLatency: 5' });
  const { status, stdout } = await runCli(['validate', 'core.yaml', '--cases', 'mine.yaml', '--json'], { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    passed: false,
    sets: [{ name: 'mine', machine: 'core', cases: [{ reference: 4, model: 5, error: 0.25, status: 'failed' }] }],
  });
});

it.each([
  ['generic64', 'no reference cases for generic64'],
  ['mine.yaml', 'rvsweep validate --cases mine.yaml'],
])('explains why it cannot validate %s', async (machine, message) => {
  const cwd = temporaryFolder({ 'mine.yaml': MINE });
  expect(await runCli(['validate', machine], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
