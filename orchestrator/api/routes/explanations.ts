import { z } from 'zod';
import { konataLog } from '../../../core-sim/explain/konata.ts';
import { perfettoTrace } from '../../../core-sim/explain/perfetto.ts';
import type { Timeline } from '../../../core-sim/explain/timeline.ts';
import type { Database } from '../../../prisma/open-store.ts';
import { readPoints } from '../../../prisma/store/read-points.ts';
import { readPointWorkload } from '../../../prisma/store/workloads.ts';
import { resolveDesign } from '../../analysis/design.ts';
import { costsOf } from '../../costs/sweep-costs.ts';
import type { Subject } from '../../explain/explain-task.ts';
import { readWindow } from '../../explain/read-window.ts';
import { MACHINE_AXIS } from '../../plan/plan.ts';
import { findSweep } from '../../run/sweep.ts';
import { HttpError } from '../http-error.ts';
import { type ApiContext, jsonRoute, type Route, type RouteRequest, streamRoute } from '../route.ts';
import { type Data, sweepPath, writtenCount } from '../schemas/common.ts';
import { explanationLimits, improvements, profile, timeline } from '../schemas/explanations.ts';

const pointPath = sweepPath.extend({ point: writtenCount });

const windowQuery = z.strictObject({
  from: z.string().max(1024).optional().describe('A cycle, a label or a hex address. The default is the hottest loop.'),
  cycles: writtenCount.min(1).max(explanationLimits.timelineCycles).default(64),
});

const timelineFormats = {
  konata: { render: konataLog, ending: 'log' },
  perfetto: { render: perfettoTrace, ending: 'json' },
};

async function subjectAt(database: Database, path: Data<typeof pointPath>): Promise<Subject> {
  const sweep = await findSweep(database, path.sweep);
  const index = path.point;
  if (index >= sweep.counts.total - sweep.unchosen) throw new HttpError(404, `${sweep.name} has no point ${index}`);
  const [[point], workload] = await Promise.all([
    readPoints(database, sweep.id, index, index + 1),
    readPointWorkload(database, sweep.id, index),
  ]);
  if (!workload || point.status !== 'done')
    throw new HttpError(409, `only a point that is done can be explained, and this one is ${point.status}`);
  const { base, parameters } = await resolveDesign(database, sweep, point.design);
  const { [MACHINE_AXIS]: _machine, ...own } = parameters;
  return { workload, layers: [...base.layers, own], costs: costsOf(sweep.definition) };
}

async function timelineAt(
  { path, query, signal }: RouteRequest<Data<typeof pointPath>, Data<typeof windowQuery>>,
  { database, explanations }: ApiContext,
): Promise<Timeline> {
  const window = readWindow(query.from, query.cycles, explanationLimits.timelineCycles);
  return explanations.ask(await subjectAt(database, path), { kind: 'timeline', window }, signal);
}

export const explanationRoutes: readonly Route[] = [
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/points/{point}/profile',
    summary: "Run a point again, for its functions and its hot loops with each instruction's stalls",
    path: pointPath,
    response: profile,
    handle: async ({ path, signal }, { database, explanations }) =>
      explanations.ask(await subjectAt(database, path), { kind: 'profile' }, signal),
  }),
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/points/{point}/improvements',
    summary: 'Time a point with each resource one step better, the greatest gain first',
    path: pointPath,
    response: improvements,
    handle: async ({ path, signal }, { database, explanations }) =>
      explanations.ask(await subjectAt(database, path), { kind: 'improvements' }, signal),
  }),
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/points/{point}/timeline',
    summary: 'Run a point again, for its pipeline in a window of cycles',
    path: pointPath,
    query: windowQuery,
    response: timeline,
    handle: timelineAt,
  }),
  streamRoute({
    method: 'get',
    url: '/sweeps/{sweep}/points/{point}/timeline/export',
    summary: 'Download that timeline for Konata or Perfetto',
    path: pointPath,
    query: windowQuery.extend({ format: z.enum(['konata', 'perfetto']) }),
    response: ['text/plain', 'application/json'],
    async handle(request, context, stream) {
      const { render, ending } = timelineFormats[request.query.format];
      const text = render(await timelineAt(request, context));
      stream.attachment(`point-${request.path.point}.${ending}`).write(text);
    },
  }),
];
