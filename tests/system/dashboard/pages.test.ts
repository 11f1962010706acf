// One visit, from an empty store to an exported file. Each test carries on where the one before ended.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { formatSpeedup } from '../../../orchestrator/report/wording.ts';
import { formatCount } from '../../../orchestrator/terminal/format.ts';
import { launchBrowser, openPage } from '../../support/browser.ts';
import { runCli } from '../../support/cli.ts';
import { temporaryFolder } from '../../support/folder.ts';
import { usePostgres } from '../../support/postgres.ts';
import { startServer, type TestServer } from '../../support/server.ts';
import { findTool, requireTool } from '../../support/system-tools.ts';
import { MARKUP, scoresOf, type StoredPoint, storedPoints, submission } from './served-sweep.ts';

const postgres = usePostgres();
let env: Record<string, string>;
let server: TestServer;
let browser: Browser;
let page: Page;
let problems: string[] = [];
let id: string;
let points: StoredPoint[];

beforeAll(async () => {
  const chromium = findTool('chromium');
  if (!chromium) return undefined;
  env = { RVSWEEP_DATABASE_URL: await postgres.newDatabase(), RVSWEEP_TOKEN: 'secret' };
  [server, browser] = await Promise.all([startServer(env), launchBrowser(chromium)]);
  ({ page, problems } = await openPage(browser, server.url));
  return () => Promise.all([browser.close(), server.stop()]);
});
beforeEach((context) => void requireTool(context, 'chromium'));
afterEach(async () => {
  expect(problems).toEqual([]);
  if (page) expect(await page.locator('img').count(), 'markup in a name became an element').toBe(0);
});

const card = (title: string) => page.locator(`section[aria-label="${title}"]`);
const button = (name: string, within: Locator = page.locator('body')) => within.locator(`button:text-is("${name}")`);
const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 120_000, interval: 100 });
const headline = () => page.locator('.headline strong').textContent();

async function download(from: Locator): Promise<Buffer> {
  const [saved] = await Promise.all([page.waitForEvent('download'), from.click()]);
  return readFileSync(await saved.path());
}

test('the page asks for the token once, and an empty store says what to do', async () => {
  await page.goto(server.url);
  await page.getByLabel('Token').fill('guess');
  await page.keyboard.press('Enter');
  await page.getByText('the token is wrong').waitFor();
  await page.getByLabel('Token').fill('secret');
  await page.keyboard.press('Enter');
  await page.getByText('No sweeps yet').waitFor();
  await page.reload();
  await page.getByText('Start from an example').click();
  await eventually(headline).toBe('16');
});

test('the editor marks mistakes at their lines, takes pasted and uploaded files, and submits', async () => {
  await page.getByLabel('sweep.yaml').fill(submission.source);
  await eventually(() => page.locator('.mistakes button').allTextContents()).toEqual([
    'sweep.yaml, line 6',
    'sweep.yaml, line 7',
  ]);
  await eventually(() => page.locator('.cm-lintRange-error').allTextContents()).toEqual(['greet.s', 'fault.s']);
  expect(await button('Submit').isDisabled()).toBe(true);

  const [greet, fault] = submission.files;
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: greet.name, mimeType: 'text/plain', buffer: Buffer.from(greet.text) });
  await button('Paste a file').click();
  await page.getByLabel('File name').fill(fault.name);
  await page.keyboard.press('Enter');
  await page.getByLabel(fault.name).fill(fault.text);
  await eventually(headline).toBe('48');
  await button('Submit').click();

  await page.locator('.page-heading .badge.done').waitFor();
  id = page.url().split('/').at(-1)!;
  points = await storedPoints(env.RVSWEEP_DATABASE_URL, id);
  expect(await page.locator('h1').textContent()).toBe(MARKUP);
});

test("a sweep opens on the store's best design, and its charts download with the same figures", async () => {
  const scores = scoresOf(points);
  await eventually(() => card('Best designs').locator('tbody b').allTextContents()).toEqual(
    scores.slice(0, 5).map(({ score }) => formatSpeedup(score)),
  );
  expect(await headline()).toBe(formatSpeedup(scores[0].score));
  expect(await page.locator('main > .facts').textContent()).toMatch(
    /generic illustrative.*Baseline.*vlen 256lanes 1dualIssue off/,
  );
  expect(await card('Points without a result').textContent()).toMatch(/failed6fault.*skipped24/);

  const heatmap = card('Heatmap of two axes');
  await heatmap.getByLabel('Columns').selectOption('lanes');
  await heatmap.getByLabel('Rows').selectOption('dualIssue');
  await heatmap.getByLabel('Other axes').selectOption('baseline');
  await heatmap.getByText('fixed at vlen=256').waitFor();
  const rows = String(await download(button('CSV', heatmap)))
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  expect(Object.fromEntries(rows.map(([lanes, dual, speedup]) => [`${lanes} ${dual}`, Number(speedup)]))).toEqual(
    Object.fromEntries(
      scores.map(({ coordinates: [, lanes, dual], score }) => [
        `${2 ** lanes} ${dual ? 'on' : 'off'}`,
        expect.closeTo(score, 9),
      ]),
    ),
  );
  expect((await download(button('PNG', heatmap))).subarray(1, 4).toString()).toBe('PNG');
});

test('a tooltip shows a name as text, and a brush selects the lines under it', async () => {
  const stalls = card('Where the cycles go').locator('canvas');
  // The third of its four bars belongs to the kernel with the markup in its name.
  await stalls.hover({ position: { x: (await stalls.boundingBox())!.width / 2, y: 118 } });
  await eventually(() => page.locator('.tooltip').allTextContents()).toContainEqual(expect.stringContaining(MARKUP));

  const parallel = card('Parallel coordinates');
  await parallel.locator('canvas').scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await parallel.locator('canvas').boundingBox())!;
  // The top quarter of the second of four axes holds lanes 4.
  const lanesAxis = x + 56 + (width - 112) / 3;
  await page.mouse.move(lanesAxis, y + 40);
  await page.mouse.down();
  await page.mouse.move(lanesAxis, y + height * 0.35, { steps: 3 });
  await page.mouse.up();
  await parallel.getByText('2 lines').waitFor();
  await button('Filter by these values').click();
  await button('lanes: 4').waitFor();
  await button('Reset').click();
});

test('filters and the baseline apply to every view, and live in the URL', async () => {
  await button('kernel').click();
  await page.getByRole('checkbox', { name: 'gemm' }).click();
  await page.keyboard.press('Escape');
  const filtered = formatSpeedup(scoresOf(points, { benchmarks: [0] })[0].score);
  await eventually(headline).toBe(filtered);

  await button('Change baseline').click();
  await page.getByLabel('dualIssue', { exact: true }).selectOption('on');
  const rebased = formatSpeedup(scoresOf(points, { baseline: 1, benchmarks: [0] })[0].score);
  await page.reload();
  await eventually(headline).toBe(rebased);
  await eventually(() => card('Points').locator('tbody b').first().textContent()).toBe(rebased);
  expect(await card('Points').locator('.pager').textContent()).toContain('of 24');
  await page.goBack();
  await eventually(headline).toBe(filtered);
});

test('the sorted table leads to a point, and the point to its comparison with the baseline', async () => {
  await button('Cycles').press('Enter');
  const ofGemm = points.filter(({ benchmark, cycles }) => benchmark === 0 && cycles).map(({ cycles }) => cycles!);
  const fewest = Math.min(...ofGemm);
  await card('Points').locator('th[aria-sort=ascending]').waitFor();
  await card('Points')
    .locator('tbody tr')
    .first()
    .filter({ hasText: formatCount(fewest) })
    .locator('a')
    .click();
  await eventually(() => page.locator('.figures').first().locator('strong').allTextContents()).toEqual([
    formatSpeedup(ofGemm[0] / fewest),
    formatCount(fewest),
    expect.anything(),
    'verified',
  ]);
  expect(await page.locator('.command').textContent()).toMatch(/^rvsweep sim gemm --variant rvv .*--set lanes=4/);

  await page.getByText('Compare with the baseline').click();
  await card('What differs')
    .locator('tr', { hasText: /^lanes14$/ })
    .waitFor();
  expect(await card('Cycles by kernel').locator('tbody tr').first().textContent()).toContain(
    formatSpeedup(Math.min(ofGemm[0], ofGemm[1]) / fewest),
  );
  await page.getByText('Two sweeps').click();
  await card('What differs').getByText('No setting differs').waitFor();
});

test("a program's output stays text, and a narrow, dark window does not scroll sideways", async () => {
  await page.setViewportSize({ width: 380, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  const overflow = 'document.documentElement.scrollWidth - innerWidth';
  await page.goto(`${server.url}/#/sweeps/${id}/points/2`);
  expect(await card('Standard output').locator('pre').textContent()).toBe(MARKUP);
  expect(await page.evaluate(overflow)).toBeLessThanOrEqual(0);
  await page.goto(`${server.url}/#/sweeps/${id}`);
  await card('Parallel coordinates').locator('canvas').waitFor();
  expect(await page.evaluate(overflow)).toBeLessThanOrEqual(0);
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
});

test('an exported file shows the same answer after the sweep is deleted', async () => {
  const file = path.join(temporaryFolder(), 'report.html');
  expect(await runCli(['export', id, '--output', file], { env })).toMatchObject({ status: 0 });
  page.once('dialog', (dialog) => void dialog.accept());
  await button('Delete').click();
  await page.getByText('No sweeps yet').waitFor();

  const { href } = pathToFileURL(file);
  ({ page, problems } = await openPage(browser, href));
  await page.goto(href);
  await eventually(headline).toBe(formatSpeedup(scoresOf(points)[0].score));
  for (const title of ['Speedup by kernel', 'Heatmap of two axes', 'Where the cycles go', 'Parallel coordinates']) {
    await card(title).locator('canvas').first().waitFor();
  }
  await card('Speedup along an axis').getByLabel('Other axes').selectOption('mean');
  await card('Speedup along an axis').getByText('the geometric mean over').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
  await card('Points').locator('tbody a').first().click();
  await page.locator('.command').waitFor();
});
