import { z } from 'zod';
import type { Database } from '../../../prisma/open-store.ts';
import { compareTwoDesigns, type DesignSide } from '../../analysis/compare-designs.ts';
import { compareTwoSweeps } from '../../analysis/compare-sweeps.ts';
import { chooseDesign } from '../../analysis/design.ts';
import { findSweep } from '../../run/sweep.ts';
import { jsonRoute, type Route } from '../route.ts';
import { designName, sweepPath } from '../schemas/common.ts';
import { designComparison, sweepComparison } from '../schemas/comparisons.ts';

const twoSweeps = z.strictObject({ left: sweepPath.shape.sweep, right: sweepPath.shape.sweep });

async function findSide(database: Database, reference: string, design: string): Promise<DesignSide> {
  const sweep = await findSweep(database, reference);
  return { sweep, design: await chooseDesign(database, sweep, design) };
}

export const comparisonRoutes: readonly Route[] = [
  jsonRoute({
    method: 'get',
    url: '/compare/designs',
    summary: 'Compare two designs, of one sweep or of two',
    query: twoSweeps.extend({ leftDesign: designName.default('best'), rightDesign: designName.default('best') }),
    response: designComparison,
    handle: async ({ query: { left, leftDesign, right, rightDesign } }, { database }) =>
      compareTwoDesigns(
        database,
        await findSide(database, left, leftDesign),
        await findSide(database, right, rightDesign),
      ),
  }),
  jsonRoute({
    method: 'get',
    url: '/compare/sweeps',
    summary: 'Compare two sweeps on the points that both have',
    query: twoSweeps,
    response: sweepComparison,
    handle: async ({ query: { left, right } }, { database }) =>
      compareTwoSweeps(database, await findSweep(database, left), await findSweep(database, right)),
  }),
];
