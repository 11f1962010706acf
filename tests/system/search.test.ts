// One search, from the command line, through a server and in a browser.
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import type { Best, Front } from '../../orchestrator/api/schemas/fronts.ts';
import { formatCount } from '../../orchestrator/terminal/format.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { runCli, startCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folder.ts';
import { query, usePostgres } from '../support/postgres.ts';
import { startServer, type TestServer } from '../support/server.ts';
import { requireTool } from '../support/system-tools.ts';

const source = `name: found
sweep:
  lanes: [1, 2, 4, 8]
  dualIssue: [off, on]
  vectorMulLatency: { from: 1, to: 25 }
  divLatency: { from: 1, to: 1000 }
  fpLatency: { from: 1, to: 1000 }
  vectorQueue: { from: 1, to: 5 }
kernels: [{ name: gemm, variants: rvv, with: { n: 16 } }]
search: { budget: 48, seed: 5 }`;

const postgres = usePostgres();
let env: { RVSWEEP_DATABASE_URL: string };
let server: TestServer;
let id: string;
let front: Front;

beforeAll(async () => {
  env = { RVSWEEP_DATABASE_URL: await postgres.newDatabase() };
  server = await startServer(env);
  id = await server.run({ source });
  front = await server.json<Front>(`/sweeps/${id}/front`);
  return () => server.stop();
});

/** Only the smaller designs of the front meet it. */
const limit = () => `area < ${Math.floor(front.designs[0].measures.area)}`;

test('a run that is killed resumes, and ends with the points that a server chose', async () => {
  const url = await postgres.newDatabase();
  const options = { cwd: temporaryFolder({ 's.yaml': source }), env: { RVSWEEP_DATABASE_URL: url } };
  expect((await runCli(['check', 's.yaml'], options)).stdout).toContain('on 48 of 1,000,000,000 designs');
  const killed = startCli(['run', 's.yaml', '--threads', '1'], options);
  const hasBegun = async () => (await query(url, 'SELECT FROM "Sweep" WHERE "designCount" > 1').catch(() => [])).length;
  await vi.waitUntil(hasBegun, { timeout: 120_000, interval: 20 });
  killed.child.kill('SIGKILL');
  await killed.finished;

  const resumed = await runCli(['run', 's.yaml', '--threads', '2', '--json'], options);
  const { points } = await server.json(`/sweeps/${id}/export?format=json`);
  expect(points).toHaveLength(48);
  expect(JSON.parse(resumed.stdout).points).toEqual(points);
});

test('front and best answer as the API does, and name what nothing meets', async () => {
  expect(JSON.parse((await runCli(['front', 'found', '--json'], { env })).stdout)).toEqual(front);
  const { design, steps } = await server.json<Best>(`/sweeps/${id}/best?where=${limit()}`);
  expect(design).toEqual(
    front.designs.find(({ measures }) => measures.area < Math.floor(front.designs[0].measures.area)),
  );
  expect((await runCli(['best', '--where', limit()], { env })).stdout).toMatch(
    new RegExp(`Best +design ${design.index}:.*Next step .* fewer cycles.*design ${steps[0].index}:`, 's'),
  );
  expect(await runCli(['best', '--where', 'area < 5'], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no design meets "area < 5" among the 48 designs; area runs from'),
  });
  expect((await server.call(`/sweeps/${id}/front?objectives=size`)).status).toBe(400);
});

test('the dashboard follows the objectives and constraints', async (context) => {
  const browser = await launchBrowser(requireTool(context, 'chromium'));
  onTestFinished(() => browser.close());
  const { page, problems } = await openPage(browser, server.url);
  const card = page.locator('section[aria-label="Trade-offs"]');
  async function constrain(text: string) {
    await card.getByRole('textbox').fill(text);
    await page.keyboard.press('Enter');
  }
  await page.goto(`${server.url}/#/sweeps/${id}`);
  await page.locator('[aria-label="Importance of each axis"] canvas').waitFor();
  await card.getByRole('button', { name: 'Table' }).click();
  await card.locator('table').waitFor();
  expect(await card.locator('tbody td:first-child').allTextContents()).toEqual(
    front.designs.map(({ index }) => String(index)),
  );

  await constrain(limit());
  const { design } = await server.json<Best>(`/sweeps/${id}/best?where=${limit()}`);
  await page
    .locator('.headline')
    .getByText(`${formatCount(design.measures.cycles)} cycles`)
    .waitFor();
  await card.getByRole('checkbox', { name: 'energy' }).click();
  await card.getByText('The front of cycles, area and energy').waitFor();
  await constrain('area < 5');
  await card.getByText('no design meets "area < 5"').waitFor();
  await constrain('aera < 5');
  await card.getByRole('alert').getByText('did you mean "area"?').waitFor();
  expect(problems).toEqual([]);
});
