import { z } from 'zod';
import { readDesign } from '../../../prisma/store/read-design.ts';
import { rankDesigns } from '../../../prisma/store/score-designs.ts';
import { foldGrid } from '../../analysis/grid.ts';
import { scoringOf } from '../../analysis/scope.ts';
import { breakDownStalls } from '../../analysis/stalls.ts';
import { scoreDesign, summariseScope } from '../../analysis/summary.ts';
import { parametersAt } from '../../run/sweep.ts';
import { openScope } from '../open-view.ts';
import { jsonRoute, type Route } from '../route.ts';
import { fold, grid, ranking, stallBreakdown, summary } from '../schemas/aggregates.ts';
import { repeated, sweepPath, viewQuery, writtenCount } from '../schemas/common.ts';

const MOST_DESIGNS = 10_000;

export const aggregateRoutes: readonly Route[] = [
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/summary',
    summary: "The best designs, each axis's effect, and why points were skipped or failed",
    path: sweepPath,
    query: viewQuery,
    response: summary,
    async handle(request, { database }) {
      const scope = await openScope(database, request);
      const { sweep, baseline, scored } = scope;
      const [answer, own] = await Promise.all([
        summariseScope(database, scope),
        readDesign(database, sweep.id, baseline.design).then((design) => scoreDesign(database, scope, design)),
      ]);
      const isScored =
        scored.length > 0 && scored.every((each) => own.fastest.some(({ benchmark }) => benchmark === each));
      return { ...answer, baseline: { ...baseline, score: isScored ? own.score : undefined } };
    },
  }),
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/grid',
    summary: 'Speedup over one or two dimensions, with the other axes folded away',
    path: sweepPath,
    query: viewQuery.extend({
      by: repeated(z.string())
        .refine(({ length }) => length === 1 || length === 2, 'give one or two')
        .describe('One or two of the axes and `kernel`.'),
      fold: fold.default('best'),
    }),
    response: grid,
    handle: async (request, { database }) =>
      foldGrid(database, await openScope(database, request), request.query.by, request.query.fold),
  }),
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/designs',
    summary: 'Designs by score, the best first',
    path: sweepPath,
    query: viewQuery.extend({
      best: writtenCount.min(1).max(MOST_DESIGNS).default(100).describe('How many of the best to give.'),
      sample: writtenCount.max(MOST_DESIGNS).default(0).describe('How many more, at even steps down the ranking.'),
    }),
    response: ranking,
    async handle(request, { database }) {
      const scope = await openScope(database, request);
      const { best, sample } = request.query;
      const ranked = await rankDesigns(database, scoringOf(scope), { leading: best, sampled: sample });
      const designs = ranked.map(({ index, rank, coordinates, gain }) => ({
        index,
        rank,
        parameters: parametersAt(scope.sweep.definition.axes, coordinates),
        score: Math.exp(gain),
      }));
      return { total: ranked.at(0)?.total ?? 0, designs };
    },
  }),
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/stalls',
    summary: 'Cycles by cause, for the baseline and for the best design',
    path: sweepPath,
    query: viewQuery.extend({
      by: z.string().optional().describe('An axis: gives the best design at each of its values.'),
    }),
    response: stallBreakdown,
    handle: async (request, { database }) =>
      breakDownStalls(database, await openScope(database, request), request.query.by),
  }),
];
