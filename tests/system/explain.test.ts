// Explanations and costs as users meet them: in `sim`, in a sweep's exports, over HTTP and on the point page.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { defaultCosts } from '../../orchestrator/costs/load-costs.ts';
import { packageRoot } from '../../orchestrator/package-root.ts';
import { cliScript, runCli } from '../support/cli.ts';
import { fleetOf, waitDuring } from '../support/fleet.ts';
import { temporaryFolder } from '../support/folder.ts';
import { usePostgres } from '../support/postgres.ts';
import { requireTool } from '../support/system-tools.ts';
import { assemblyWorkload } from '../support/timing.ts';

const postgres = usePostgres();

const files = {
  'squares.s': `main:  la a0, data
       li a1, 512
sum:   vsetvli t0, a1, e32, m4, ta, ma
       vle32.v v4, (a0)
       vmacc.vv v8, v4, v4
       sub a1, a1, t0
       sh2add a0, t0, a0
       bnez a1, sum
       ret
       .bss
data:  .zero 2048
`,
  'small.yaml': 'basis: measured\narea: { registerBit: 1 }',
  'sweep.yaml': 'sweep: { lanes: [2, 32] }\nkernels: [squares.s, { name: gemm, variants: rvv, with: { n: 4 } }]',
};

test('sim explains a run, draws its timeline and exports it', async () => {
  const cwd = temporaryFolder(files);
  const flags = ['--explain', '--timeline', '--from', 'sum', '--konata', 'k.log', '--perfetto', 'p.json'];
  const { status, stdout } = await runCli(['sim', 'squares.s', ...flags], { cwd });
  expect(status).toBe(0);
  // 512 words are 8 groups of 64, and a group takes 32 cycles on 2 lanes.
  expect(stdout).toMatch(/^loop sum in main: .* 8 iterations/m);
  expect(stdout).toMatch(/vmacc\.vv v8, v4, v4 +squares\.s:5 +8 .* 32\.0/);
  expect(stdout).toMatch(/beatsPerTick 1 -> 2 +\d+ +1\.9\d\dx +\+\d+/);
  expect(stdout).toMatch(/pipe 3 \(multiply divide float\) +\| +-#+\|/);
  expect(stdout).toContain('estimates, at 1000 MHz with the default coefficients');
  expect(readFileSync(path.join(cwd, 'k.log'), 'utf8')).toMatch(/^Kanata\t0004\n/);
  expect(JSON.parse(readFileSync(path.join(cwd, 'p.json'), 'utf8'))).toHaveProperty('traceEvents.0.ph');
});

test.each([
  [['--from', '5'], 'add one of those'],
  [['--timeline', '--cycles', '0'], 'must be a whole number from 1 to 100000'],
  [['--timeline', '--from', '1.5'], 'starts from a cycle, a label or an address'],
  [['--konata', 'no/k.log'], 'no/k.log: cannot write the file'],
  [['--costs', 'sweep.yaml'], 'sweep.yaml:1:1: unknown key "sweep"'],
])('sim refuses %j', async (flags, message) => {
  const result = await runCli(['sim', 'squares.s', ...flags], { cwd: temporaryFolder(files) });
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('other coefficients and another clock reprice a sweep without simulating', async () => {
  const again = `${files['sweep.yaml']}\ncosts: small.yaml\nset: { clockMHz: 500 }`;
  const environment = { RVSWEEP_DATABASE_URL: await postgres.newDatabase() };
  const { start } = fleetOf({ script: cliScript }, environment, { ...files, 'again.yaml': again });
  const json = async (...args: string[]) => JSON.parse((await start(args).finished).stdout);

  const first = await json('run', 'sweep.yaml', '--json', '--threads', '1');
  const exported = await json('export', '--format', 'json', '--costs', 'small.yaml');
  const second = await json('run', 'again.yaml', '--json', '--threads', '1');
  expect([second.counts.simulated, second.counts.reused, second.costs.name]).toEqual([0, 2, 'small']);
  const [before, repriced, after] = [first, exported, second].map(({ points }) => points[1].estimates);
  // 31 integer registers of 32 bits, 32 floating-point ones of 64 and 32 vector ones of 512.
  expect(before.area - after.area).toBeCloseTo(((31 * 32 + 32 * 64 + 32 * 512) * (5.97 - 1)) / 1000);
  expect([repriced.area, after.time]).toEqual([after.area, 2 * before.time]);
  expect(after.operationsPerJoule).toBe((2 * 4 ** 3) / after.energy);
  expect(first.points[2]).not.toHaveProperty('estimates');
});

test('the server stops an explanation that takes too long, and turns away more than it has room for', async () => {
  const built = path.join(packageRoot, 'dist/orchestrator/api/explanation-pool.js');
  const { ExplanationPool } = (await import(built)) as typeof import('../../orchestrator/api/explanation-pool.ts');
  const pool = new ExplanationPool({ seconds: 0.2, mebibytes: 256, threads: 1, waiting: 1 });
  onTestFinished(() => pool.close());
  const endless = {
    workload: assemblyWorkload('_start: addi a0, a0, 1\n j _start'),
    layers: [],
    costs: defaultCosts(),
  };
  const ask = () => pool.ask(endless, { kind: 'profile' }, new AbortController().signal).catch(({ status }) => status);
  expect(await Promise.all([ask(), ask(), ask()])).toEqual([422, 422, 429]);
  expect(await ask()).toBe(422);
});

test('the point page shows what sim does: loops, changes, a timeline, a roofline and costs', async (context) => {
  const executablePath = requireTool(context, 'chromium');
  const { start } = fleetOf({ script: cliScript }, { RVSWEEP_DATABASE_URL: await postgres.newDatabase() }, files);
  const { id } = JSON.parse((await start(['run', 'sweep.yaml', '--json', '--threads', '1']).finished).stdout);
  const sim = JSON.parse((await start(['sim', 'squares.s', '--explain', '--json']).finished).stdout);
  const serve = start(['serve', '--port', '0', '--no-work']);
  await waitDuring(serve, () => serve.output.stdout.includes('\n'));
  const [url] = /http:\S+/.exec(serve.output.stdout)!;
  const get = (rest: string) => fetch(`${url}/api/v1/sweeps/${id}/points/${rest}`);

  expect(await (await get('0')).json()).toMatchObject({ estimates: sim.estimates, roofline: sim.roofline });
  expect(await (await get('0/improvements')).json()).toEqual(sim.improvements);
  const refusals = ['2/profile', '9/profile', '0/timeline?cycles=10001', '0/timeline?from=99999'].map(get);
  expect((await Promise.all(refusals)).map(({ status }) => status)).toEqual([409, 404, 400, 400]);

  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`${url}/#/sweeps/${id}/points/0`);
  const card = (name: string) => page.getByRole('region', { name, exact: true });

  expect(await card('Hot loops').getByRole('row', { name: 'vmacc.vv' }).innerText()).toMatch(
    /squares\.s:5\s+8\s.*32\.0/s,
  );
  expect(await card('What to change').locator('tbody tr').first().innerText()).toContain(
    sim.improvements.ranked[0].parameter,
  );
  await page.getByText(`${Math.round(sim.estimates.area)} kGE`, { exact: true }).waitFor();
  for (const name of ['Roofline', 'Timeline', 'Area by part', 'Energy by part'])
    await card(name).locator('canvas').waitFor();

  const timeline = card('Timeline');
  await timeline.getByRole('textbox').fill('summ');
  await page.keyboard.press('Enter');
  expect(await timeline.getByRole('alert').innerText()).toContain('did you mean "sum"');
  await timeline.getByRole('textbox').fill('sum');
  await page.keyboard.press('Enter');
  await timeline.getByRole('button', { name: 'Table' }).click();
  await timeline
    .getByRole('row', { name: /vmacc\.vv.* held vectorMemory/ })
    .first()
    .waitFor();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    timeline.getByRole('button', { name: 'For Konata' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/^Kanata\t0004\n/);
  expect(errors).toEqual([]);
});
