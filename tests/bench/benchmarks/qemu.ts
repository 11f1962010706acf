// Whole commands beside QEMU, which times nothing: one `sim`, and one point of a 64-machine `run` on one thread.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Settings } from '../../../core-sim/setting.ts';
import type { Figure } from '../benchmark.ts';
import { neededTool } from '../needed-tool.ts';
import { builtInKernels, compiledPrograms, longPrograms, type SpeedProgram, VLEN } from '../speed-programs.ts';
import { leastOf, timeCli } from '../time-command.ts';

interface Setting {
  readonly xlen: 32 | 64;
  readonly simMachine: string;
  readonly simSet: Settings;
  readonly sweepMachine: string;
  readonly axes: object;
  /** Our time over QEMU's, for a `sim` and for a point. */
  readonly atMost: readonly [number, number];
}

const MACHINES = 64;
const scalarAxes = {
  dualIssue: [false, true],
  loadLatency: [1, 2, 3, 4],
  mulLatency: [1, 2, 3, 4],
  fetchLatency: [2, 3],
};
const vectorAxes = { dualIssue: [false, true], lanes: [1, 2, 4, 8], beatsPerTick: [1, 2], loadLatency: [1, 2, 3, 4] };

const scalar: Setting = {
  xlen: 32,
  simMachine: 'biriscv',
  simSet: {},
  sweepMachine: 'biriscv',
  axes: scalarAxes,
  atMost: [12, 4],
};
const vector: Setting = {
  xlen: 32,
  simMachine: 'vicuna',
  simSet: { vlen: VLEN, lanes: 4 },
  sweepMachine: 'generic',
  axes: vectorAxes,
  atMost: [2, 0.5],
};
const scalar64: Setting = { ...scalar, xlen: 64, simMachine: 'generic64', sweepMachine: 'generic64', atMost: [24, 8] };
const vector64: Setting = { ...scalar64, axes: vectorAxes, atMost: [4, 1] };

function timeQemu({ elf }: SpeedProgram, { xlen }: Setting): number {
  const start = performance.now();
  const { status, signal } = spawnSync(neededTool(`qemu${xlen}`), [
    '-cpu',
    `rv${xlen},v=true,vlen=${VLEN},vext_spec=v1.0`,
    elf,
  ]);
  if (status === null) throw new Error(`${elf} ended on QEMU with ${signal}`);
  return (performance.now() - start) / 1000;
}

const flags = (flag: string, settings: Settings): string[] =>
  Object.entries(settings).flatMap(([name, value]) => [flag, `${name}=${value}`]);

function timeSim(folder: string, { elf, kernel }: SpeedProgram, { simMachine, simSet }: Setting): number {
  const program = kernel ? [kernel.name, '--variant', kernel.variant, ...flags('--with', kernel.with)] : [elf];
  return timeCli(folder, ['sim', ...program, '--machine', simMachine, ...flags('--set', simSet)]);
}

function timePoint(folder: string, { elf, kernel }: SpeedProgram, { sweepMachine, axes }: Setting): number {
  const entry = kernel ? { name: kernel.name, variants: [kernel.variant], with: kernel.with } : { file: elf };
  writeFileSync(
    path.join(folder, 'sweep.yaml'),
    JSON.stringify({ machine: sweepMachine, sweep: axes, kernels: [entry] }),
  );
  return timeCli(folder, ['run', 'sweep.yaml', '--fresh', '--threads', '1']) / MACHINES;
}

function compare(folder: string, title: string, programs: readonly SpeedProgram[], setting: Setting): Figure[] {
  const ratios = programs.map((program) => {
    const qemu = leastOf(3, () => timeQemu(program, setting));
    return [leastOf(3, () => timeSim(folder, program, setting)) / qemu, timePoint(folder, program, setting) / qemu];
  });
  return ['sim', 'point'].map((what, column) => {
    const each = programs.map(({ name }, row) => `${name} ${ratios[row][column].toPrecision(2)}`);
    const product = ratios.reduce((soFar, row) => soFar * row[column], 1);
    const value = product ** (1 / programs.length);
    return { name: `${title}, ${what} (${each.join(', ')})`, value, unit: '× QEMU', atMost: setting.atMost[column] };
  });
}

export async function measure(folder: string): Promise<Figure[]> {
  // The first run makes the store.
  writeFileSync(path.join(folder, 'sweep.yaml'), 'kernels: [{ name: gemm, with: { n: 1 } }]');
  timeCli(folder, ['run', 'sweep.yaml']);
  const branchy = ['quicksort', 'search-tree', 'interpreter'];
  return [
    ...compare(folder, 'scalar', longPrograms(folder, 'scalar'), scalar),
    ...compare(folder, 'scalar kernels', builtInKernels(folder, 'scalar'), scalar),
    ...compare(folder, 'branchy', compiledPrograms(folder, 'rv32im', branchy), scalar),
    ...compare(folder, 'RV64', compiledPrograms(folder, 'rv64gc', branchy), scalar64),
    ...compare(folder, 'floating point', compiledPrograms(folder, 'rv64gc', ['particles', 'filter']), scalar64),
    ...compare(folder, 'vector', longPrograms(folder, 'vector'), vector),
    ...compare(folder, 'vector kernels', builtInKernels(folder, 'rvv'), vector),
    ...compare(folder, 'vector floating point', compiledPrograms(folder, 'rv64gcv', ['filter']), vector64),
  ];
}
