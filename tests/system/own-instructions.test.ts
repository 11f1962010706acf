import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { PointDetail, PointPage } from '../../orchestrator/api/schemas/points.ts';
import { packageRoot } from '../../orchestrator/package-root.ts';
import { runCli } from '../support/cli.ts';
import { usePostgres } from '../support/postgres.ts';
import { startServer } from '../support/server.ts';
import { requireCompiler } from '../support/system-tools.ts';

const postgres = usePostgres();
const folder = path.join(packageRoot, 'configs/sweeps/own-instruction');

test('C reaches an instruction through .insn', async (context) => {
  requireCompiler(context, 'clang');
  const { stdout } = await runCli(['sim', 'own.c', '--machine', 'hamming.yaml', '--json'], { cwd: folder });
  expect(JSON.parse(stdout)).toMatchObject({ exitCode: 108, counters: { 'hamming.results': 1 } });
});

test('definitions reach a worker through the API, and each has results of its own', async () => {
  const server = await startServer({ RVSWEEP_DATABASE_URL: await postgres.newDatabase() });
  onTestFinished(async () => expect(await server.stop()).toBe(0));
  const files = [
    ...readdirSync(folder).map((name) => ({ name, text: readFileSync(path.join(folder, name), 'utf8') })),
    { name: 'count.yaml', text: 'extend: hamming.yaml\ninstructions: { hamming: { meaning: rd + 1 } }' },
  ];
  const source = `machine: [hamming.yaml, count.yaml, biriscv]
sweep: { hamming.latency: [1, 8] }
kernels: [{ name: distance, variants: { own: own.s, plain: plain.s }, measure: distance }]`;
  const id = await server.run({ source, files });
  const { points } = await server.json<PointPage>(`/sweeps/${id}/points`);
  const details = await Promise.all(
    points.map(({ index }) => server.json<PointDetail>(`/sweeps/${id}/points/${index}`)),
  );
  const own = details.filter(({ variant }) => variant === 'own');

  // Each of 1,024 words takes the loop's four cycles, or the latency if that is longer.
  expect(own.map(({ exitCode, cycles, status }) => (cycles ? [exitCode, Math.round(cycles / 1024)] : status))).toEqual([
    [11811, 4],
    [11811, 8],
    [1024, 4],
    [1024, 8],
    'skipped',
    'skipped',
  ]);
  expect(own[1].estimates?.areaParts).toMatchObject({ hamming: 0.9 });
  expect(own[1].command).toContain('--set hamming.latency=8');
  expect(details.at(-1)?.command).not.toContain('hamming');
  const profile = await server.json(`/sweeps/${id}/points/${own[1].index}/profile`);
  expect(JSON.stringify(profile)).toContain('hamming a3, t0, t1');
});
