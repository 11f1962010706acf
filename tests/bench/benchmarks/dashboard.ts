// Opening a 100,000-point sweep against a 1,000-point one, in Chromium. The cycles are made up; the path is the real one.
/// <reference lib="dom" />
import type { Browser } from 'playwright-core';
import { useEmbeddedPostgres } from '../../../prisma/embedded/embedded-postgres.ts';
import { openStore } from '../../../prisma/open-store.ts';
import { launchBrowser, openPage } from '../../support/browser.ts';
import { madeUpPlan, type Oracle, runMadeUp } from '../../support/made-up-sweep.ts';
import { startServer } from '../../support/server.ts';
import { findTool } from '../../support/system-tools.ts';
import type { Figure } from '../benchmark.ts';

const ROUNDS = 5;

const kernels = Object.fromEntries(['a', 'b', 'c', 'd', 'e'].map((name) => [name, ['scalar', 'rvv']]));
const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

const oracle: Oracle = ({ issueWidth, readPorts, loadLatency, mulLatency, fetchLatency }, { kernel, variant }) =>
  Math.round(
    (kernel.charCodeAt(0) * 1000 * (20 + 3 * loadLatency + 2 * mulLatency + fetchLatency)) /
      Math.min(issueWidth, readPorts / 2) /
      variant.length,
  );

/** Ten points on each design. */
async function storeSweeps(url: string): Promise<void> {
  const store = await openStore(url, 'the benchmark database');
  const common = { dualIssue: [false, true], readPorts: [2, 4] };
  const sweeps = {
    small: { ...common, loadLatency: upTo(5), mulLatency: upTo(5) },
    large: { ...common, loadLatency: upTo(25), mulLatency: upTo(10), fetchLatency: upTo(10) },
  };
  for (const [name, axes] of Object.entries(sweeps))
    await runMadeUp(store.database, madeUpPlan({ name, axes, kernels }), oracle);
  await store.close();
}

/** The seconds until the best design and the effects are drawn, and until every view is. */
async function timeOpening(browser: Browser, url: string, name: string): Promise<number[]> {
  const { page } = await openPage(browser, url);
  const start = performance.now();
  await page.goto(`${url}/#/sweeps/${name}`, { waitUntil: 'commit' });
  await page.waitForFunction(
    () => document.querySelector('.headline') && document.querySelector('[aria-label="Effect of each axis"] canvas'),
  );
  const answer = performance.now();
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true], .plot:not(:has(canvas))'));
  const whole = performance.now();
  await page.close();
  return [answer, whole].map((end) => (end - start) / 1000);
}

function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

export async function measure(folder: string): Promise<Figure[]> {
  const chromium = findTool('chromium');
  if (!chromium) throw new Error('this benchmark needs chromium');
  const releases: (() => Promise<unknown>)[] = [];
  const rounds: number[][] = [];
  try {
    const postgres = await useEmbeddedPostgres({ home: folder, rootHome: folder, notify: () => {} });
    releases.unshift(() => postgres.release());
    await storeSweeps(postgres.url);
    const server = await startServer({ RVSWEEP_DATABASE_URL: postgres.url }, ['--no-work']);
    releases.unshift(() => server.stop());
    const browser = await launchBrowser(chromium);
    releases.unshift(() => browser.close());
    for (let round = 0; round < ROUNDS; round++) {
      rounds.push([
        ...(await timeOpening(browser, server.url, 'small')),
        ...(await timeOpening(browser, server.url, 'large')),
      ]);
    }
  } finally {
    for (const release of releases) await release();
  }
  const [small, smallWhole, large, largeWhole] = rounds[0].map((_, at) => median(rounds.map((round) => round[at])));
  return [
    { name: '1,000 points: the answer', value: small, unit: 's' },
    { name: '100,000 points: the answer', value: large, unit: 's' },
    { name: 'the answer, large over small', value: large / small, unit: '×', atMost: 3 },
    { name: '1,000 points: every view', value: smallWhole, unit: 's' },
    { name: '100,000 points: every view', value: largeWhole, unit: 's' },
    { name: 'every view, large over small', value: largeWhole / smallWhole, unit: '×' },
  ];
}
