import { z } from 'zod';
import { findBest } from '../../front/best.ts';
import { findFront } from '../../front/front.ts';
import { readObjective } from '../../front/measures.ts';
import { openQuestion } from '../../front/question.ts';
import { openScope } from '../open-view.ts';
import { jsonRoute, type Route } from '../route.ts';
import { repeated, sweepPath, viewQuery, writtenCount } from '../schemas/common.ts';
import { best, front } from '../schemas/fronts.ts';

const MOST_DESIGNS = 10_000;

const questionQuery = viewQuery.extend({
  where: repeated(z.string())
    .optional()
    .describe("What a design must meet, such as area < 500. By default, the search's constraints; empty for none."),
});

export const frontRoutes: readonly Route[] = [
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/front',
    summary: "The designs that no other beats, and each axis's importance",
    path: sweepPath,
    query: questionQuery.extend({
      objectives: repeated(z.string())
        .optional()
        .describe("Any of cycles, time, area and energy. By default, the search's, or else cycles,area."),
      limit: writtenCount.min(1).max(MOST_DESIGNS).default(500).describe('A longer front is thinned evenly to this.'),
      sample: writtenCount.max(MOST_DESIGNS).default(0).describe('How many of the other designs to give.'),
    }),
    response: front,
    async handle(request, { database }) {
      const scope = await openScope(database, request);
      return findFront(database, scope, await openQuestion(database, scope, request.query), request.query);
    },
  }),
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/best',
    summary: 'The best design under constraints, and what the next step up would buy',
    path: sweepPath,
    query: questionQuery.extend({
      objective: z
        .string()
        .optional()
        .describe("cycles, time, area or energy. By default, the search's first, or cycles."),
    }),
    response: best,
    async handle(request, { database }) {
      const { objective, where } = request.query;
      const objectives = objective === undefined ? undefined : [readObjective(objective)];
      const scope = await openScope(database, request);
      return findBest(database, scope, await openQuestion(database, scope, { objectives, where }));
    },
  }),
];
