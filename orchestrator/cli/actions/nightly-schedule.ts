import { fileURLToPath } from 'node:url';
import { digest } from '../../../prisma/digest.ts';
import { healthCheck } from '../../../workers/health-check.ts';
import { connectBackend } from '../../../workers/queue/connect-backend.ts';
import { Schedule } from '../../../workers/queue/schedule.ts';
import { structuredLog } from '../../../workers/structured-log.ts';
import { listen } from '../../api/listen.ts';
import { openBaselineFile } from '../../nightly/baseline-file.ts';
import { loadSuite } from '../../nightly/load-suite.ts';
import { readTimetable } from '../../nightly/read-timetable.ts';
import { prepareFolder } from '../../nightly/replace-file.ts';
import { runNight } from '../../nightly/run-night.ts';
import { readSetUp } from '../../run/set-up.ts';
import type { NightlyFlags } from '../commands/nightly.ts';
import { DEFAULT_HOST } from '../commands/serve.ts';
import { serveWithStore } from '../with-store.ts';

const MAIN = fileURLToPath(new URL('../main.js', import.meta.url));

export async function scheduleNightly(file: string, cron: string, flags: NightlyFlags): Promise<void> {
  const { baseline, healthPort, threads, threshold = 0, reports = 'nightly-reports' } = flags;
  const setUp = readSetUp(process.env);
  const timetable = readTimetable(cron, flags.timeZone);
  // Each run reads these anew. A mistake that is there already is better reported now than at night.
  const { name: suite } = await loadSuite(file);
  if (baseline !== undefined) openBaselineFile(baseline);
  prepareFolder(reports);

  const options = Object.entries({ baseline, threads, threshold, reports }).filter(([, value]) => value !== undefined);
  const command = [MAIN, 'nightly', ...options.map(([name, value]) => `--${name}=${value}`), '--', file];
  const log = structuredLog();
  await serveWithStore(setUp, async (store, stopped) => {
    const schedule = new Schedule({
      connect: () => connectBackend(store, setUp.redisUrl),
      name: `nightly-${digest(suite)}`,
      timetable,
      timings: setUp.timings,
      log,
      run: (time) => runNight({ database: store.database, suite, threshold, reports, command, log, stopped }, time),
    });
    const check = healthCheck(() => schedule.trouble);
    if (healthPort !== undefined) await listen(check, DEFAULT_HOST, healthPort, '--health-port');
    await schedule.keep(stopped);
  });
}
