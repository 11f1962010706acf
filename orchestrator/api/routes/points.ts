import { z } from 'zod';
import { rooflineOf } from '../../../core-sim/explain/roofline.ts';
import { presentValues } from '../../../core-sim/machine/resolve.ts';
import { readDesignPoints } from '../../../prisma/store/read-design.ts';
import { readPoints } from '../../../prisma/store/read-points.ts';
import { readPointWorkload } from '../../../prisma/store/workloads.ts';
import { measureBaseline, speedupOver } from '../../analysis/baseline.ts';
import { chooseDesign, resolveDesign, type ResolvedDesign } from '../../analysis/design.ts';
import { readPointPage } from '../../analysis/point-page.ts';
import { describePoint } from '../../analysis/points.ts';
import { reproducingCommand } from '../../analysis/reproduce.ts';
import { selectionOf } from '../../analysis/view.ts';
import { DesignCosts } from '../../costs/sweep-costs.ts';
import { HttpError } from '../http-error.ts';
import { openView } from '../open-view.ts';
import { jsonRoute, type Route } from '../route.ts';
import { designName, pageQuery, statusQuery, sweepPath, viewQuery, writtenCount } from '../schemas/common.ts';
import { designDetail, type DesignDetail, pointDetail, pointPage } from '../schemas/points.ts';

function describeMachine({ base: { name, evidence }, machine }: ResolvedDesign): DesignDetail['machine'] {
  return { name, evidence, parameters: presentValues(machine) };
}

export const pointRoutes: readonly Route[] = [
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/points',
    summary: 'A page of points, skipped and failed ones included',
    path: sweepPath,
    query: viewQuery.extend({
      ...pageQuery,
      status: statusQuery,
      sort: z.string().default('index').describe('index, kernel, variant, status, cycles, speedup or an axis.'),
      order: z.enum(['ascending', 'descending']).default('ascending'),
    }),
    response: pointPage,
    async handle(request, { database }) {
      const { sweep, view } = await openView(database, request);
      const { status, sort, order, offset, limit } = request.query;
      return readPointPage(database, sweep, view, {
        statuses: status,
        sort,
        descending: order === 'descending',
        offset,
        limit,
      });
    },
  }),
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/points/{point}',
    summary: 'One point with its whole result, its machine and the command that reproduces it',
    path: sweepPath.extend({ point: writtenCount }),
    query: viewQuery,
    response: pointDetail,
    async handle(request, { database }) {
      const { sweep, view } = await openView(database, request);
      const index = request.path.point;
      if (index >= sweep.counts.total - sweep.unchosen) throw new HttpError(404, `${sweep.name} has no point ${index}`);
      const [[point], workload, baseline] = await Promise.all([
        readPoints(database, sweep.id, index, index + 1),
        readPointWorkload(database, sweep.id, index),
        measureBaseline(database, sweep, view),
      ]);
      const design = await resolveDesign(database, sweep, point.design);
      return {
        index,
        design: design.index,
        ...describePoint(sweep, baseline, point),
        estimates:
          point.result && new DesignCosts(sweep.definition, design.machine).detailed(point.benchmark, point.result),
        roofline: point.result && rooflineOf(point.result, design.machine),
        machine: describeMachine(design),
        baseline: { design: baseline.design, parameters: baseline.parameters, ...baseline.points[point.benchmark] },
        command: workload && reproducingCommand(sweep.definition, design, point, workload),
      };
    },
  }),
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}/designs/{design}',
    summary: 'One design with its machine and its points',
    path: sweepPath.extend({ design: designName }),
    query: viewQuery,
    response: designDetail,
    async handle(request, { database }) {
      const { sweep, view } = await openView(database, request);
      const index = await chooseDesign(database, sweep, request.path.design, view);
      const [design, byBenchmark, baseline] = await Promise.all([
        resolveDesign(database, sweep, index),
        readDesignPoints(database, sweep.id, index),
        measureBaseline(database, sweep, view),
      ]);
      const kept = selectionOf(sweep, view).variants;
      const points = byBenchmark.flatMap((own, benchmark) =>
        own
          .filter(({ variant }) => kept[benchmark].includes(variant))
          .map(({ variant, cycles, ...point }) => ({
            ...point,
            benchmark,
            variant: sweep.definition.benchmarks[benchmark].variants[variant],
            cycles: cycles ?? undefined,
            speedup: speedupOver(baseline.points[benchmark], cycles),
          })),
      );
      const { area } = new DesignCosts(sweep.definition, design.machine);
      const estimates = area && { area: area.total, areaParts: area.parts };
      return { index, parameters: design.parameters, machine: describeMachine(design), estimates, points };
    },
  }),
];
