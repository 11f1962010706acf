// Speedups mean something only if both sides are good code. These tests hold the kernels to that, in simulated cycles.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { kernelProgram } from '../../tests/support/kernels.ts';
import { requireTool } from '../../tests/support/system-tools.ts';
import { execute } from '../execute/execute.ts';
import { parseIsa } from '../isa/isa-string.ts';
import { datapathWidth } from '../machine/datapath.ts';
import type { Machine } from '../machine/parameters.ts';
import { resolveMachine } from '../machine/resolve.ts';
import type { Settings } from '../setting.ts';
import { BatchTimer } from '../timing/batch-timer.ts';
import type { KernelProgram } from '../workload.ts';
import { buildKernel } from './build.ts';
import { allKernels, kernelNamed } from './catalogue.ts';
import { kernelConstants } from './constants.ts';
import { gemm } from './gemm/kernel.ts';
import type { Kernel } from './kernel.ts';

/** No kernel may take more at its default sizes, which keeps sweeps quick. */
const MOST_INSTRUCTIONS = 4_000_000;

/** The cycles on each machine. They must all have the same ISA and VLEN. */
function cyclesOn(machines: Machine[], source: KernelProgram, text?: string): number[] {
  const options = { ...machines[0], isa: parseIsa(machines[0].isa), accelerate: true };
  const built = buildKernel(source, options, text);
  const timer = new BatchTimer(machines, options);
  const { memory } = execute(built.program, { ...options, maxInstructions: MOST_INSTRUCTIONS }, timer);
  expect(built.check(memory)).toBeUndefined();
  return timer.finish().map(({ cycles }) => cycles);
}

/** The kernel's C version, compiled for the same constants, in the place of its scalar variant. */
function compileRival(clang: string, kernel: Kernel, values: Settings, isa: string): string {
  const file = fileURLToPath(new URL(`../../tests/fixtures/kernels/${kernel.name}.c`, import.meta.url));
  const constants = Object.entries(kernelConstants(kernel, values)).map(([name, value]) => `-D${name}=${value}`);
  const flags = [
    `--target=riscv${parseIsa(isa).xlen}`,
    `-march=${isa}`,
    '-O2',
    '-fno-builtin',
    '-S',
    '-o',
    '-',
    ...constants,
  ];
  return execFileSync(clang, [...flags, file], { encoding: 'utf8' });
}

describe('scalar code is at least as fast as clang -O2, with single and dual issue', () => {
  const plainest = ({ parameters }: Kernel) => (parameters.type?.default === 'float32' ? 'rv32g' : 'rv32im');
  const cases: [string, Settings, string][] = [
    ...allKernels().map((kernel): [string, Settings, string] => [kernel.name, {}, plainest(kernel)]),
    ['gemm', { n: 16 }, 'rv64gb'],
    ['gemm', { n: 32, type: 'int8' }, 'rv32gb'],
    ['gemm', { n: 32, type: 'float32' }, 'rv32gb'],
    ['gemm', { n: 32, type: 'float64' }, 'rv64gb'],
    ['gemm', { m: 4, n: 64, k: 512 }, 'rv32gb'],
    ['sad', { width: 16, height: 16 }, 'rv32gb'],
    ['sad', { width: 32, height: 16, block: 16, range: 4 }, 'rv64gb'],
    ['winograd', { width: 8, height: 8, inChannels: 4, outChannels: 8 }, 'rv64gb'],
    ['winograd', { width: 8, height: 8, type: 'float32' }, 'rv32gb'],
    ['gemv', { n: 64, type: 'float64' }, 'rv64gb'],
    ['spmv', { m: 128, type: 'float32' }, 'rv32gb'],
    ['conv2d', { height: 2, method: 'im2col' }, 'rv32im'],
    ['maxpool', { channels: 2 }, 'rv32gb'],
    ['relu', { n: 4096, leaky: true }, 'rv32gb'],
    ['fir', { n: 512, type: 'float32' }, 'rv32gb'],
    ['strlen', { n: 16384 }, 'rv64gb'],
    ['crc32', { n: 8192 }, 'rv32gb'],
  ];
  for (const [name, given, isa] of cases) {
    const kernel = kernelNamed(name);
    test(`${kernel.name} ${JSON.stringify(given)} on ${isa}`, (context) => {
      const source = kernelProgram(kernel, 'scalar', given);
      const rival = compileRival(requireTool(context, 'clang'), kernel, source.with, isa);
      const machines = [false, true].map((dualIssue) => resolveMachine({ isa, dualIssue }));
      const [ours, clangs] = [cyclesOn(machines, source), cyclesOn(machines, source, rival)];
      expect(ours[0]).toBeLessThanOrEqual(clangs[0]);
      expect(ours[1]).toBeLessThanOrEqual(clangs[1]);
    });
  }
});

describe('a large rvv gemm reaches 85% of the multiply peak on a single-issue core', () => {
  const datapaths = [1, 2, 4, 8].flatMap((lanes) => [1, 2, 4].map((beatsPerTick) => ({ lanes, beatsPerTick })));

  test.each([
    { vlen: 128, n: 128, type: 'int32' },
    { vlen: 256, n: 128, type: 'float32' },
    { vlen: 512, n: 144, type: 'int32' },
    { vlen: 512, n: 128, type: 'int8' },
    { vlen: 1024, n: 128, type: 'int32' },
    { vlen: 1024, n: 192, type: 'int32' },
    { vlen: 4096, n: 128, type: 'int32' },
  ])('$type, n $n, vlen $vlen', ({ vlen, n, type }) => {
    const machines = datapaths.map((each) => resolveMachine({ vlen, ...each })).filter((m) => datapathWidth(m) <= vlen);
    const cycles = cyclesOn(machines, kernelProgram(gemm, 'rvv', { n, type }));
    for (const [index, machine] of machines.entries()) {
      const peak = datapathWidth(machine) / 32;
      const where = `${machine.lanes} lanes, ${machine.beatsPerTick} beats`;
      expect(n ** 3 / cycles[index] / peak, where).toBeGreaterThanOrEqual(0.85);
    }
  });
});

test.each(allKernels())('by default, $name has enough work to keep a wide vector unit busy', (kernel) => {
  const machines = [1, 8].map((lanes) => resolveMachine({ vlen: 1024, lanes }));
  const [narrow, wide] = cyclesOn(machines, kernelProgram(kernel, 'rvv'));
  // The rows of a sparse matrix are short, and each ends in a reduction.
  expect(narrow / wide).toBeGreaterThan(kernel.name === 'spmv' ? 3 : 5);
});
