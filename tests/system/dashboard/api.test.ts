import { get } from 'node:http';
import path from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import type { Grid, Ranking, StallBreakdown } from '../../../orchestrator/api/schemas/aggregates.ts';
import type { SweepComparison } from '../../../orchestrator/api/schemas/comparisons.ts';
import type { PointDetail, PointPage } from '../../../orchestrator/api/schemas/points.ts';
import { packageRoot } from '../../../orchestrator/package-root.ts';
import { runCli } from '../../support/cli.ts';
import { temporaryFolder } from '../../support/folder.ts';
import { usePostgres } from '../../support/postgres.ts';
import { startServer, type TestServer } from '../../support/server.ts';
import { geometricMean, scoresOf, type StoredPoint, storedPoints, submission } from './served-sweep.ts';

const postgres = usePostgres();
let env: Record<string, string>;
let server: TestServer;
let id: string;
let points: StoredPoint[];

beforeAll(async () => {
  env = { RVSWEEP_DATABASE_URL: await postgres.newDatabase() };
  // Files that a sweep could name are in the server's own folder.
  server = await startServer(env, [], path.join(packageRoot, 'configs/machines'));
  id = await server.run(submission);
  points = await storedPoints(env.RVSWEEP_DATABASE_URL, id);
  return async () => expect(await server.stop()).toBe(0);
});

const near = (value: number) => expect.closeTo(value, 9);

function statusWith(url: string, headers: Record<string, string>): Promise<number | undefined> {
  return new Promise((resolve, reject) =>
    get(url, { headers }, (response) => resolve(response.resume().statusCode)).on('error', reject),
  );
}

test('every GET route answers as the OpenAPI document says', async () => {
  type Operation = { responses: { 200: { content: Record<string, { schema?: object }> } } };
  const { paths } = await server.json<{ paths: Record<string, { get?: Operation }> }>('/openapi.json');
  const ajv = new Ajv2020({ validateFormats: false, strict: false });
  const routes = [
    '',
    '/{sweep}',
    ...['summary', 'front', 'best', 'grid', 'designs', 'designs/{design}', 'stalls', 'points', 'points/{point}'].map(
      (name) => `/{sweep}/${name}`,
    ),
  ];
  for (const route of [
    ...routes.map((each) => `/sweeps${each}`),
    '/compare/designs',
    '/compare/sweeps',
    '/health',
    '/glossary',
    '/examples',
  ]) {
    const query = route.endsWith('grid') ? '?by=lanes' : route.startsWith('/compare') ? `?left=${id}&right=${id}` : '';
    const data = await server.json(route.replace('{sweep}', id).replace(/\{\w+\}/, '0') + query);
    const { schema } = paths[`/api/v1${route}`].get!.responses[200].content['application/json'];
    expect(ajv.validate(schema!, data), `${route}: ${ajv.errorsText()}`).toBe(true);
  }
});

test('a grid folds the other axes as it is asked to, under any filter and baseline', async () => {
  const scores = scoresOf(points);
  const along = (keep: (coordinates: readonly number[]) => boolean, fold: (values: number[]) => number, all = scores) =>
    [0, 1, 2].map((lanes) =>
      near(
        fold(all.filter(({ coordinates }) => coordinates[1] === lanes && keep(coordinates)).map(({ score }) => score)),
      ),
    );
  const speedups = async (query: string) =>
    (await server.json<Grid>(`/sweeps/${id}/grid?by=lanes&${query}`)).cells.map(({ speedup }) => speedup);
  const best = (values: number[]) => Math.max(...values);

  expect(await speedups('fold=best')).toEqual(along(() => true, best));
  expect(await speedups('fold=mean')).toEqual(along(() => true, geometricMean));
  expect(await speedups('fold=baseline')).toEqual(along(([, , dual]) => dual === 0, best));
  expect(await speedups('fold=winner')).toEqual(along(([, , dual]) => dual === scores[0].coordinates[2], best));
  const overDual = scoresOf(points, { baseline: 1, benchmarks: [0] });
  expect(await speedups('axis=dualIssue:off&kernel=gemm&baseline=dualIssue:on')).toEqual(
    along(([, , dual]) => dual === 0, best, overDual),
  );
});

test('a sample of designs goes down the ranking in even steps, and stalls add up to cycles', async () => {
  const { total, designs } = await server.json<Ranking>(`/sweeps/${id}/designs?best=2&sample=2`);
  const scores = scoresOf(points);
  expect([total, designs.map(({ rank, score }) => [rank, score])]).toEqual([
    6,
    [1, 2, 4, 6].map((rank) => [rank, near(scores[rank - 1].score)]),
  ]);
  const { rows } = await server.json<StallBreakdown>(`/sweeps/${id}/stalls?by=lanes&kernel=gemm`);
  expect(rows.map(({ value }) => value)).toEqual([undefined, 1, 2, 4]);
  for (const { point, stalls } of rows)
    expect(Object.values(stalls).reduce((sum, cycles) => sum + cycles)).toBe(points[point].cycles);
});

test('pages of points follow one order, and keep skipped and failed points with their reasons', async () => {
  const page = (query: string) => server.json<PointPage>(`/sweeps/${id}/points?${query}`);
  const pages = await Promise.all(
    [0, 20, 40].map((offset) => page(`sort=cycles&order=descending&limit=20&offset=${offset}`)),
  );
  const sorted = points.toSorted((a, b) => (b.cycles ?? 0) - (a.cycles ?? 0));
  expect(pages.flatMap((each) => each.points.map(({ index }) => index))).toEqual(sorted.map(({ index }) => index));
  // The sweep lists vlen 256 before 32.
  expect((await page('sort=vlen&limit=1')).points).toMatchObject([
    { parameters: { vlen: 32 }, status: 'skipped', reason: expect.stringContaining('vlen') },
  ]);
  expect(await page('status=failed&axis=lanes:2&limit=1')).toMatchObject({
    total: 2,
    points: [{ kernel: 'fault', reason: expect.stringContaining('fault.s:1') }],
  });
  const csv = await server.call(`/sweeps/${id}/export?status=failed&axis=lanes:2`);
  expect(csv.headers.get('content-disposition')).toMatch(/^attachment; filename="?[\w-]+\.csv"?$/);
  expect((await csv.text()).trimEnd().split('\n')).toHaveLength(1 + 2);
});

test("a point's command gives its cycles again", async () => {
  const { index, cycles } = points.findLast(({ benchmark, status }) => benchmark === 0 && status === 'done')!;
  const { command } = await server.json<PointDetail>(`/sweeps/${id}/points/${index}`);
  expect(JSON.parse((await runCli([...command!.split(' ').slice(1), '--json'])).stdout).cycles).toBe(cycles);
});

test('two sweeps are compared on the points that both have, and delete removes just one', async () => {
  const source =
    'name: slower\nset: { vlen: 256, laneWidth: 64, loadLatency: 9 }\nsweep: { lanes: [4, 1, 8] }\nkernels: [{ name: gemm, variants: [rvv], with: { n: 8 } }]';
  const other = await server.run({ source });
  const right = await storedPoints(env.RVSWEEP_DATABASE_URL, other);
  const left = (lanes: number) =>
    points.find(
      ({ coordinates, benchmark, variant }) => String([...coordinates, benchmark, variant]) === `0,${lanes},0,0,1`,
    )!;
  const speedup = geometricMean([left(2).cycles! / right[0].cycles!, left(0).cycles! / right[1].cycles!]);

  const comparison: SweepComparison = JSON.parse((await runCli(['compare', id, 'slower', '--json'], { env })).stdout);
  expect(comparison).toMatchObject({
    pinned: { vlen: 256, dualIssue: false },
    kernels: [{ variant: 'rvv', pairs: 2, speedup: near(speedup) }],
  });
  expect(comparison.settings.findIndex(({ name }) => name === 'loadLatency')).toBeLessThan(
    comparison.settings.findIndex((row) => row.left === row.right),
  );
  expect((await runCli(['compare', 'slower@lanes=1', 'slower@baseline'], { env })).stdout).toMatch(
    /What differs[^]*lanes +1 +4/,
  );

  expect(await runCli(['delete', 'slower', 'slowest'], { env })).toMatchObject({ status: 2, stdout: '' });
  expect((await runCli(['delete', 'slower'], { env })).stdout).toContain(`deleted slower (${other})`);
  expect(await server.json('/sweeps')).toMatchObject({ total: 1, sweeps: [{ id }] });
});

test('a submitted sweep reads only the files sent with it, and keeps within the limits', async () => {
  const onServer = path.join(temporaryFolder({ 'present.s': 'main: ret\n' }), 'present.s');
  const file = (name: string, text: string) => ({ source: `kernels: [${name}]`, files: [{ name, text }] });
  const refusals: [object, RegExp][] = [
    [{ source: `kernels: ["${onServer}"]` }, /^sweep.yaml:1:11: .* not among the files sent/],
    [{ source: 'machine: generic.yaml\nkernels: [gemm]' }, /not among the files sent/],
    [
      { source: 'machine: m.yaml\nkernels: [gemm]', files: [{ name: 'm.yaml', text: 'extend: generic.yaml' }] },
      /^m.yaml:1:.*not among the files sent/,
    ],
    [file('a.s', `.include "${onServer}"`), /^a.s:1:/],
    [file('a.s', 'main: ret\n.incbin "generic.yaml"'), /^a.s:2:/],
    [file('a.c', 'int main() { return 0; }'), /needs a compiler/],
    [file('a.S', `#include "${onServer}"`), /needs a compiler/],
    [{ source: 'maxInstructions: 1e12\nkernels: [gemm]' }, /limit of 10,000,000,000/],
    [
      {
        source: `sweep: { ${['load', 'mul', 'div', 'fetch'].map((unit) => `${unit}Latency: { from: 1, to: 32 }`).join(', ')} }\nkernels: [gemm]`,
      },
      /limit of 1,000,000/,
    ],
    [{ source: 'kernels: [gemm]', files: [{ name: 'a.elf', base64: '!' }] }, /^body.files.0/],
  ];
  for (const [body, cause] of refusals) {
    const response = await server.call('/sweeps', { body });
    expect([response.status, await response.json()]).toMatchObject([
      400,
      { error: { message: expect.stringMatching(cause) } },
    ]);
  }
  const binary = {
    source: 'kernels: [a.s]',
    files: [{ name: 'a.s', base64: Buffer.from('main: ret\n', 'utf16le').toString('base64') }],
  };
  expect(await server.json('/sweeps/validate', binary)).toMatchObject({ valid: true, counts: { total: 1 } });
});

test('a bad request gets JSON with its cause', async () => {
  const post = (body: string, type = 'application/json') =>
    fetch(`${server.url}/api/v1/sweeps`, { method: 'POST', body, headers: { 'Content-Type': type } });
  const cases: [Promise<Response>, number, RegExp][] = [
    [post('{'), 400, /not JSON/],
    [post('kernels: [gemm]', 'text/plain'), 415, /application\/json/],
    [post(' '.repeat(33 * 2 ** 20)), 413, /limit of 32 MiB/],
    [server.call('/sweeps/none'), 404, /unknown sweep/],
    [server.call('/sweeps/%E0'), 400, /decode/],
    [server.call('/nothing'), 404, /no GET/],
    [server.call(`/sweeps/${id}/points/48`), 404, /no point 48/],
    [server.call(`/sweeps/${id}/points?limit=-1`), 400, /query.limit/],
    [server.call(`/sweeps/${id}/summary?axis=lane:2`), 400, /did you mean "lanes"/],
    [server.call(`/sweeps/${id}/export?kernel=gem`), 400, /did you mean "gemm"/],
  ];
  for (const [answer, status, cause] of cases) {
    const response = await answer;
    expect([response.status, await response.json()]).toMatchObject([
      status,
      { error: { message: expect.stringMatching(cause) } },
    ]);
  }
});

test('a foreign Host or Origin is refused, and pages carry a content security policy', async () => {
  const { host, port } = new URL(server.url);
  const statuses = (headers: Record<string, string>[]) =>
    Promise.all(headers.map((each) => statusWith(`${server.url}/api/v1/sweeps`, each)));
  expect(await statuses([{ Origin: server.url }, { Host: `localhost:${port}` }])).toEqual([200, 200]);
  const foreign: Record<string, string>[] = [
    { Host: 'other.example' },
    { Host: `other.example@${host}` },
    { Origin: 'http://other.example' },
    { Origin: 'null' },
    { Origin: 'http://127.0.0.1:1' },
  ];
  expect(await statuses(foreign)).toEqual(foreign.map(() => 403));
  expect((await fetch(server.url)).headers.get('content-security-policy')).toContain(
    "default-src 'none'; script-src 'self';",
  );
  expect(await runCli(['serve', '--host', '0.0.0.0'], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('RVSWEEP_TOKEN'),
  });
});

test('with a token and --no-work, a sweep waits until it is cancelled, and its events say so', async () => {
  const idle = await startServer({ RVSWEEP_DATABASE_URL: await postgres.newDatabase(), RVSWEEP_TOKEN: 'secret' }, [
    '--no-work',
  ]);
  onTestFinished(async () => expect(await idle.stop()).toBe(0));
  const ask = (route: string, token: string) =>
    statusWith(`${idle.url}/api/v1${route}`, { Authorization: `Bearer ${token}` });
  expect(
    await Promise.all([ask('/sweeps', ''), ask('/sweeps', 'guess'), ask('/sweeps', 'secret'), ask('/health', '')]),
  ).toEqual([401, 401, 200, 200]);

  const { id: waiting } = await idle.json<{ id: string }>('/sweeps', { source: 'kernels: [gemm]' });
  const events = await idle.call(`/sweeps/${waiting}/events`);
  expect(await idle.json(`/sweeps/${waiting}/cancel`, {})).toMatchObject({
    state: 'cancelled',
    counts: { pending: 2 },
  });
  expect(await events.text()).toMatch(/^event: progress\ndata: .*"running"[^]*event: end\ndata: .*"cancelled".*\n\n$/);
});
