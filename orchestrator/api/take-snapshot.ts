// Asks the API all that the dashboard would ask about a sweep, with no filter and its own baseline.
import { InputError } from '../../core-sim/input-error.ts';
import type { Database } from '../../prisma/open-store.ts';
import { KERNEL_DIMENSION } from '../analysis/grid.ts';
import { DEFAULT_OBJECTIVES, type Objective } from '../front/measures.ts';
import type { Sweep } from '../run/sweep.ts';
import type { ApiContext } from './route.ts';
import { aggregateRoutes } from './routes/aggregates.ts';
import { comparisonRoutes } from './routes/comparisons.ts';
import { frontRoutes } from './routes/fronts.ts';
import { pointRoutes } from './routes/points.ts';
import { referenceRoutes } from './routes/reference.ts';
import { sweepRoutes } from './routes/sweeps.ts';
import { fold, type Summary } from './schemas/aggregates.ts';
import { pointStatus } from './schemas/common.ts';
import type { DesignDetail, PointPage } from './schemas/points.ts';
import type { Snapshot } from './schemas/snapshot.ts';

const routes = [
  ...sweepRoutes,
  ...aggregateRoutes,
  ...frontRoutes,
  ...pointRoutes,
  ...comparisonRoutes,
  ...referenceRoutes,
];

const MOST_POINTS_OF_A_STATUS = 10_000;
const MOST_POINT_PAGES = 200;

/** Past this many ways to lay a sweep out, each is taken with the first fold only. */
const MOST_FULLY_FOLDED = 45;

type Answer = Snapshot['answers'][number];
type Parts = Readonly<Record<string, string | number>>;

class Recorder {
  readonly answers: Answer[] = [];
  private readonly context: Pick<ApiContext, 'database'>;
  private readonly sweep: string;

  constructor(database: Database, sweep: string) {
    this.context = { database };
    this.sweep = sweep;
  }

  /** These routes only read, so the store is all the context that they need. */
  async ask<Data>(url: string, query: Answer['query'] = {}, parts: Parts = {}): Promise<Answer & { data: Data }> {
    const route = routes.find((each) => each.url === url && each.method === 'get')!;
    const named: Parts = { sweep: this.sweep, ...parts };
    const request = { path: named, query, body: undefined, signal: new AbortController().signal };
    const data = (await route.answer(request, this.context as ApiContext)) as Data;
    return { path: url.replace(/\{(\w+)\}/g, (_, name: string) => String(named[name])), query, data };
  }

  async record<Data>(url: string, query?: Answer['query'], parts?: Parts): Promise<Data> {
    const answer = await this.ask<Data>(url, query, parts);
    this.answers.push(answer);
    return answer.data;
  }
}

/** A chart needs two. */
function chartedObjectives(objectives: readonly Objective[]): readonly Objective[] {
  return objectives.length > 1 ? objectives : [objectives[0], objectives[0] === 'area' ? 'cycles' : 'area'];
}

async function recordCharts(recorder: Recorder, { definition }: Sweep): Promise<void> {
  const axes = definition.axes.filter(({ values }) => values.length > 1).map(({ name }) => name);
  const names = [...axes, KERNEL_DIMENSION].sort();
  const layouts = names.flatMap((name, at) => [[name], ...names.slice(at + 1).map((other) => [name, other])]);
  const folds = layouts.length > MOST_FULLY_FOLDED ? fold.options.slice(0, 1) : fold.options;
  const objectives = chartedObjectives(definition.search?.objectives ?? DEFAULT_OBJECTIVES);
  const charts: [string, Answer['query']][] = [
    ['designs', { best: 100, sample: 900 }],
    ['stalls', {}],
    ['front', { objectives, sample: 1500 }],
    ['best', { objective: objectives[0] }],
    ...axes.map((by): [string, Answer['query']] => ['stalls', { by }]),
    ...(definition.search ? [] : layouts).flatMap((by) =>
      folds.map((each): [string, Answer['query']] => ['grid', { by, fold: each }]),
    ),
  ];
  for (const [name, query] of charts) {
    // A chart with too many cells is left out.
    await recorder.record(`/sweeps/{sweep}/${name}`, query).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
  }
}

async function recordPoints(recorder: Recorder, { id }: Sweep): Promise<void> {
  const query = { sort: 'speedup', order: 'descending', limit: MOST_POINTS_OF_A_STATUS };
  const pages = await Promise.all(
    pointStatus.options.map((status) => recorder.ask<PointPage>('/sweeps/{sweep}/points', { ...query, status })),
  );
  const points = pages.flatMap(({ data }) => data.points);
  recorder.answers.push({ path: `/sweeps/${id}/points`, query: {}, data: { total: points.length, points } });
}

/** The baseline's design and the best ones, with a page for each of their points. */
async function recordDesigns(recorder: Recorder, { id }: Sweep, { baseline, best }: Summary): Promise<void> {
  const points: number[] = [];
  for (const design of new Set([baseline.design, ...best.map(({ index }) => index)])) {
    const detail = await recorder.record<DesignDetail>(
      '/sweeps/{sweep}/designs/{design}',
      {},
      { design: String(design) },
    );
    points.push(...detail.points.map(({ index }) => index));
    await recorder.record('/compare/designs', {
      left: id,
      leftDesign: String(baseline.design),
      right: id,
      rightDesign: String(design),
    });
  }
  for (const point of points.slice(0, MOST_POINT_PAGES))
    await recorder.record('/sweeps/{sweep}/points/{point}', {}, { point });
}

export async function takeSnapshot(database: Database, sweep: Sweep): Promise<Snapshot> {
  const recorder = new Recorder(database, sweep.id);
  await recorder.record('/glossary');
  await recorder.record('/sweeps/{sweep}');
  await recordDesigns(recorder, sweep, await recorder.record<Summary>('/sweeps/{sweep}/summary'));
  await recordCharts(recorder, sweep);
  await recordPoints(recorder, sweep);
  return { sweep: sweep.id, answers: recorder.answers };
}
