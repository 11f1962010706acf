// What out-of-order timing costs when every instruction goes through the rules.
import { loadMachine, type Program, simulate } from '../../../orchestrator/library.ts';
import type { Figure } from '../benchmark.ts';
import { leastOf } from '../time-command.ts';

const PROGRAMS = [
  { kernel: 'gemm', variant: 'scalar', with: { n: 48 } },
  { kernel: 'gemm', variant: 'rvv' },
  { kernel: 'spmv', variant: 'scalar', with: { n: 1024 } },
  { kernel: 'spmv', variant: 'rvv', with: { n: 1024 } },
];

function processorSeconds(program: Program, preset: string): number {
  const machine = loadMachine(preset);
  return leastOf(3, () => {
    const before = process.cpuUsage();
    simulate(program, machine, { accelerate: false });
    return process.cpuUsage(before).user / 1e6;
  });
}

export async function measure(): Promise<Figure[]> {
  return PROGRAMS.map((program) => {
    const { kernel, variant } = program;
    const value = processorSeconds(program, 'a64fx') / processorSeconds(program, 'generic64');
    return { name: `${kernel} ${variant} on a64fx, without acceleration`, value, unit: '× generic64', atMost: 5 };
  });
}
