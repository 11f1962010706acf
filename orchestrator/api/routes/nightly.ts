import { z } from 'zod';
import { unknownName } from '../../../core-sim/names.ts';
import { latestRuns, runDetail, suiteHistory } from '../../nightly/history.ts';
import { HttpError } from '../http-error.ts';
import { jsonRoute, type Route } from '../route.ts';
import { pageQuery, writtenCount } from '../schemas/common.ts';
import { nightlyHistory, nightlyRunDetail, nightlySuites } from '../schemas/nightly.ts';

export const nightlyRoutes: readonly Route[] = [
  jsonRoute({
    method: 'get',
    url: '/nightly/suites',
    summary: 'List the nightly suites, each with its latest run',
    response: nightlySuites,
    handle: async (_, { database }) => ({ suites: await latestRuns(database) }),
  }),
  jsonRoute({
    method: 'get',
    url: '/nightly/history',
    summary: "Read each benchmark's cycles and verdicts over a suite's latest runs",
    query: z.strictObject({
      suite: z.string().describe('Its name.'),
      runs: writtenCount.min(1).max(1000).default(60).describe('How many of the latest.'),
      limit: writtenCount.min(1).max(2000).default(500).describe('The most points.'),
    }),
    response: nightlyHistory,
    async handle({ query }, { database }) {
      const history = await suiteHistory(database, query.suite, { runs: query.runs, points: query.limit });
      if (history.runs.length > 0) return history;
      const known = (await latestRuns(database)).map(({ suite }) => suite);
      throw new HttpError(404, unknownName('suite', query.suite, known));
    },
  }),
  jsonRoute({
    method: 'get',
    url: '/nightly/runs/{run}',
    summary: 'Read what a nightly run found',
    path: z.object({ run: writtenCount }),
    query: z.strictObject({ limit: pageQuery.limit.describe('The most points of each verdict.') }),
    response: nightlyRunDetail,
    async handle({ path, query }, { database }) {
      const run = await runDetail(database, path.run, query.limit);
      if (!run) throw new HttpError(404, `there is no nightly run ${path.run}`);
      return run;
    },
  }),
];
