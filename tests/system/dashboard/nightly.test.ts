// The nightly routes and pages, over a made-up history.
import { expect, onTestFinished, test } from 'vitest';
import { nightlyHistory, nightlyRunDetail, nightlySuites } from '../../../orchestrator/api/schemas/nightly.ts';
import { recordError, recordRun } from '../../../orchestrator/nightly/record-run.ts';
import { launchBrowser, openPage } from '../../support/browser.ts';
import { madeUpPoint, madeUpSnapshot } from '../../support/made-up-nightly.ts';
import { usePostgres } from '../../support/postgres.ts';
import { startServer } from '../../support/server.ts';
import { requireTool } from '../../support/system-tools.ts';
import { MARKUP } from './served-sweep.ts';

const postgres = usePostgres();
const suite = { suite: MARKUP, threshold: 0 };

/** gemm regresses in run 2, is accepted in run 3, is wrong in run 4 and regresses again in run 5. sad never changes. */
async function serveHistory() {
  const { database, url } = await postgres.newStore();
  function night(gemm: number | string, accept = false) {
    const snapshot = madeUpSnapshot([madeUpPoint(50, { kernel: 'sad' }), madeUpPoint(gemm)]);
    return recordRun(database, { snapshot, skipped: [] }, { ...suite, sweep: 'deleted', accept });
  }
  for (const [at, gemm] of [1000, 1100, 1100, 'wrong answer', 1210].entries()) await night(gemm, at === 2);
  const server = await startServer({ RVSWEEP_DATABASE_URL: url }, ['--no-work']);
  onTestFinished(async () => {
    await server.stop();
  });
  return { database, server, night };
}

test('the routes give each point in each run, and keep those that changed past the limit', async () => {
  const { database, server } = await serveHistory();
  await recordError(database, suite, 'suite.yaml:1:1: the file is empty');
  const route = `/nightly/history?suite=${encodeURIComponent(MARKUP)}`;
  const { runs, benchmarks } = nightlyHistory.parse(await server.json(route));
  expect(runs.map(({ accepted }) => accepted)).toEqual([true, false, true, false, false, false]);
  expect(benchmarks.map(({ kernel }) => kernel)).toEqual(['sad', 'gemm']);
  expect(benchmarks[1].points).toMatchObject([
    {
      cycles: [1000, 1100, 1100, null, 1210, null],
      verdicts: ['new', 'regressed', 'regressed', 'failed', 'regressed', null],
    },
  ]);
  expect(await server.json(`${route}&runs=2&limit=1`)).toMatchObject({
    total: 2,
    benchmarks: [{ kernel: 'gemm', points: [{ cycles: [1210, null] }] }],
  });
  expect(nightlySuites.parse(await server.json('/nightly/suites')).suites).toMatchObject([{ id: 6, status: 'failed' }]);
  expect(nightlyRunDetail.parse(await server.json('/nightly/runs/5'))).toMatchObject({
    comparedWith: { run: 3 },
    points: [{ kernel: 'gemm', acceptedCycles: 1100, stallChanges: { issue: 110 } }],
  });
  const refusals = ['history?suite=other', 'runs/7', 'runs/x', 'history'].map((each) =>
    server.call(`/nightly/${each}`),
  );
  expect((await Promise.all(refusals)).map(({ status }) => status)).toEqual([404, 404, 400, 400]);
});

test('a failed night is on the front page and leads to its history, until it is accepted', async (context) => {
  const browser = await launchBrowser(requireTool(context, 'chromium'));
  onTestFinished(() => browser.close());
  const { server, night } = await serveHistory();
  const { page, problems } = await openPage(browser, server.url);
  const card = (title: string) => page.locator(`section[aria-label="${title}"]`);

  await page.goto(server.url);
  expect(await page.getByRole('alert').textContent()).toMatch(/onerror.* failed on .*: 1 regressed, 1 unchanged/);
  await page.getByText('See why').click();
  expect(await card('Run 5 failed').locator('tbody').textContent()).toContain('1,100 → 1,210 cycles (+10.0%)');
  await page.getByRole('link', { name: 'Run 4 failed' }).click();
  expect(await card('Run 4 failed').locator('tbody').textContent()).toContain('wrong answer');

  // Only the marks of regressions and failures are vermilion.
  const marks = `(canvas) => {
    const pixels = new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    return pixels.includes(0xff005ed5);
  }`;
  const hasMarks = (title: string) => `(${marks})(document.querySelector('section[aria-label="${title}"] canvas'))`;
  await Promise.all(['gemm n=8', 'sad n=8'].map((title) => card(title).locator('canvas').waitFor()));
  await expect.poll(() => page.evaluate(hasMarks('gemm n=8')), { timeout: 120_000 }).toBe(true);
  expect(await page.evaluate(hasMarks('sad n=8'))).toBe(false);
  await card('gemm n=8').getByText('Table').click();
  expect(await card('gemm n=8').locator('tbody tr').nth(2).innerText()).toMatch(/^3\s.*1,100\s+regressed\s+yes$/);
  expect(await page.locator('img').count(), 'markup in a name became an element').toBe(0);

  await night(1210, true);
  const answered = page.waitForResponse('**/nightly/suites');
  await page.getByRole('link', { name: 'Sweeps', exact: true }).click();
  await Promise.all([answered, page.getByText('No sweeps yet').waitFor()]);
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(problems).toEqual([]);
});
