import { z } from 'zod';
import { openApiDocument } from './openapi.ts';
import { jsonRoute, type Route } from './route.ts';
import { aggregateRoutes } from './routes/aggregates.ts';
import { comparisonRoutes } from './routes/comparisons.ts';
import { eventsRoute } from './routes/events.ts';
import { explanationRoutes } from './routes/explanations.ts';
import { exportRoute } from './routes/export.ts';
import { fleetRoutes } from './routes/fleet.ts';
import { nightlyRoutes } from './routes/nightly.ts';
import { frontRoutes } from './routes/fronts.ts';
import { pointRoutes } from './routes/points.ts';
import { referenceRoutes } from './routes/reference.ts';
import { submissionRoutes } from './routes/submission.ts';
import { sweepRoutes } from './routes/sweeps.ts';

export const routes: readonly Route[] = [
  ...submissionRoutes,
  ...sweepRoutes,
  eventsRoute,
  ...aggregateRoutes,
  ...frontRoutes,
  ...pointRoutes,
  ...explanationRoutes,
  exportRoute,
  ...comparisonRoutes,
  ...fleetRoutes,
  ...nightlyRoutes,
  ...referenceRoutes,
  jsonRoute({
    method: 'get',
    url: '/openapi.json',
    summary: 'This document',
    open: true,
    response: z.looseObject({}),
    handle: () => openApiDocument(routes) as Record<string, never>,
  }),
];
