import { z } from 'zod';
import { readFleetStatus } from '../../fleet/fleet-status.ts';
import { readReport } from '../../report/read-report.ts';
import { NARROWEST_REPORT, WIDEST_REPORT } from '../../report/report.ts';
import { findSweep } from '../../run/sweep.ts';
import { jsonRoute, type Route, streamRoute } from '../route.ts';
import { sweepPath, writtenCount } from '../schemas/common.ts';
import { fleetStatus } from '../schemas/fleet.ts';

export const fleetRoutes: readonly Route[] = [
  jsonRoute({
    method: 'get',
    url: '/workers',
    summary: 'The workers, and the sweeps that await them: their jobs, rate and time left, or why they wait',
    query: z.strictObject({ sweep: sweepPath.shape.sweep.optional() }),
    response: fleetStatus,
    handle: ({ query }, { database }) => readFleetStatus(database, query.sweep),
  }),
  streamRoute({
    method: 'get',
    url: '/sweeps/{sweep}/report',
    summary: 'The report that `rvsweep run` prints',
    path: sweepPath,
    query: z.strictObject({ width: writtenCount.min(NARROWEST_REPORT).max(WIDEST_REPORT).default(WIDEST_REPORT) }),
    response: ['text/plain'],
    async handle({ path, query }, { database }, stream) {
      const sweep = await findSweep(database, path.sweep);
      const lines = await readReport(database, sweep, query.width);
      stream.type('text/plain').write(`${lines.join('\n')}\n`);
    },
  }),
];
