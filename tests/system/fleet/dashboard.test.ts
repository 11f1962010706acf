import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../../support/browser.ts';
import { cliScript } from '../../support/cli.ts';
import { fleetOf } from '../../support/fleet.ts';
import { usePostgres } from '../../support/postgres.ts';
import { startServer } from '../../support/server.ts';
import { requireTool } from '../../support/system-tools.ts';

const postgres = usePostgres();

test('the dashboard says why a sweep waits, and shows the worker that joins and finishes it', async (context) => {
  const chromium = requireTool(context, 'chromium');
  const store = await postgres.newStore();
  const env = { RVSWEEP_DATABASE_URL: store.url };
  const fleet = fleetOf({ script: cliScript }, env);
  const [server, browser] = await Promise.all([
    startServer(env, ['--no-work']),
    launchBrowser(chromium),
    fleet.submit(store),
  ]);
  onTestFinished(() => Promise.all([browser.close(), server.stop()]).then(() => {}));
  const { page, problems } = await openPage(browser, server.url);
  await page.goto(`${server.url}/#/workers`);
  const queue = page.locator('section[aria-label="Queue"]');
  await queue.getByText('no worker is running').waitFor();
  await queue.getByRole('link').click();
  await page.getByText('It is waiting: no worker is running').waitFor();
  await page.getByText('See the workers').click();

  const { child } = fleet.worker();
  await page.getByText(`process ${child.pid}`).waitFor();
  await queue.getByText('No sweep is running').waitFor();
  expect(problems).toEqual([]);
});
