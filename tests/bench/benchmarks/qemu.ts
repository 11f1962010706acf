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

/** For a `sim` and for a point, our time over QEMU's. */
interface Ratios {
  readonly name: string;
  readonly values: readonly [number, number];
}

function ratiosOf(folder: string, programs: readonly SpeedProgram[], setting: Setting): Ratios[] {
  return programs.map((program) => {
    const qemu = leastOf(3, () => timeQemu(program, setting));
    const sim = leastOf(3, () => timeSim(folder, program, setting));
    return { name: program.name, values: [sim / qemu, timePoint(folder, program, setting) / qemu] };
  });
}

function summarise(title: string, ratios: readonly Ratios[], { atMost }: Setting, namesEach = true): Figure[] {
  return ['sim', 'point'].map((what, column) => {
    const each = ratios.map(({ name, values }) => `${name} ${values[column].toPrecision(2)}`);
    const value = ratios.reduce((product, { values }) => product * values[column], 1) ** (1 / ratios.length);
    const name = `${title}, ${what}${namesEach ? ` (${each.join(', ')})` : ''}`;
    return { name, value, unit: '× QEMU', atMost: atMost[column] };
  });
}

function compareCompiled(folder: string, title: string, isa: string, names: string[], setting: Setting): Figure[] {
  return summarise(title, ratiosOf(folder, compiledPrograms(folder, isa, names), setting), setting);
}

function compareLongAndKernels(folder: string, kind: 'scalar' | 'vector', setting: Setting): Figure[] {
  const long = ratiosOf(folder, longPrograms(folder, kind), setting);
  const kernels = ratiosOf(folder, builtInKernels(folder, kind === 'vector' ? 'rvv' : kind), setting);
  return [
    ...summarise(kind, [...long, ...kernels], setting, false),
    ...summarise(`${kind}, long programs alone`, long, setting),
    ...summarise(`${kind}, kernels alone`, kernels, setting),
  ];
}

export async function measure(folder: string): Promise<Figure[]> {
  // The first run makes the store.
  writeFileSync(path.join(folder, 'sweep.yaml'), 'kernels: [{ name: gemm, with: { n: 1 } }]');
  timeCli(folder, ['run', 'sweep.yaml']);
  const branchy = ['quicksort', 'search-tree', 'interpreter'];
  return [
    ...compareLongAndKernels(folder, 'scalar', scalar),
    ...compareCompiled(folder, 'branchy', 'rv32im', branchy, scalar),
    ...compareCompiled(folder, 'RV64', 'rv64gc', branchy, scalar64),
    ...compareCompiled(folder, 'floating point', 'rv64gc', ['particles', 'filter'], scalar64),
    ...compareLongAndKernels(folder, 'vector', vector),
    ...compareCompiled(folder, 'vector floating point', 'rv64gcv', ['filter'], vector64),
  ];
}
