// `npm run bench [NAME...]` runs the named files of benchmarks/, or all. It ends with status 1 if a target is missed.
import { chmodSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { unknownName } from '../../core-sim/names.ts';
import { exitStatus } from '../../orchestrator/cli/exit-status.ts';
import { formatTable } from '../../orchestrator/terminal/table.ts';
import type { BenchmarkModule, Figure } from './benchmark.ts';

const BENCHMARKS = new URL('benchmarks/', import.meta.url);

function meetsTarget({ value, atLeast = -Infinity, atMost = Infinity }: Figure): boolean {
  return value >= atLeast && value <= atMost;
}

function toRow(figure: Figure): string[] {
  const { name, value, unit, atLeast, atMost } = figure;
  const target = atLeast === undefined ? (atMost === undefined ? '' : `at most ${atMost}`) : `at least ${atLeast}`;
  return [name, String(Number(value.toPrecision(3))), unit, target, target && (meetsTarget(figure) ? 'met' : 'MISSED')];
}

async function runBenchmark(benchmark: BenchmarkModule): Promise<Figure[]> {
  const folder = mkdtempSync(path.join(tmpdir(), 'rvsweep-bench-'));
  // Under root, the embedded Postgres runs as another user.
  chmodSync(folder, 0o755);
  try {
    return await benchmark.measure(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const known = readdirSync(BENCHMARKS).map((file) => path.basename(file, '.ts'));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(unknownName('benchmark', unknown, known));
  process.exit(exitStatus.badInput);
}

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of asked.length > 0 ? asked : known) {
  const benchmark = (await import(new URL(`${name}.ts`, BENCHMARKS).href)) as BenchmarkModule;
  if (benchmark.onlyByName && asked.length === 0) continue;
  console.log(`\n${name}`);
  const figures = await runBenchmark(benchmark);
  console.log(formatTable(figures.map(toRow), { alignRight: [1], indent: 2 }).join('\n'));
  if (!figures.every(meetsTarget)) process.exitCode = exitStatus.failed;
}
