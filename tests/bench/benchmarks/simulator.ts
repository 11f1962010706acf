// The simulator by itself: start-up, memory over long runs, and instructions a second beside llvm-mca.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { execute } from '../../../core-sim/execute/execute.ts';
import { hartOptionsOf, prepare } from '../../../core-sim/prepare.ts';
import { simulateBatch } from '../../../core-sim/simulate.ts';
import type { Workload } from '../../../core-sim/workload.ts';
import { loadMachine } from '../../../orchestrator/library.ts';
import type { Figure } from '../benchmark.ts';
import { neededTool } from '../needed-tool.ts';
import { longPrograms } from '../speed-programs.ts';
import { leastOf, measureCli, timeCli, timeCommand } from '../time-command.ts';

const EXIT = 'li a7, 93\n ecall\n';

/** Random branches and addresses keep every cache of the simulator busy. */
const LOOP = `
again:
  slli t0, s1, 13; xor s1, s1, t0; srli t0, s1, 17; xor s1, s1, t0; slli t0, s1, 5; xor s1, s1, t0
  srli t1, s1, 16; add t1, t1, s2; lbu t2, 0(t1)
  bltz s1, 1f
  mul t2, t2, s1; sb t2, 0(t1)
1:
  addi s0, s0, -1
  bnez s0, again`.replaceAll('; ', '\n  ');
const LOOP_INSTRUCTIONS = 13;

function peakMemory(folder: string, instructions: number): number {
  const start = `.bss\ntable: .zero 65536\n.text\n_start: li s1, 1\n la s2, table\n li s0, ${Math.ceil(instructions / LOOP_INSTRUCTIONS)}`;
  writeFileSync(path.join(folder, 'loop.s'), `${start}${LOOP}\n${EXIT}`);
  return measureCli(folder, ['sim', 'loop.s', '--set', 'dcacheSize=16384']).mebibytes;
}

function secondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

function rates(folder: string): Figure[] {
  const machine = loadMachine('biriscv');
  const { name, elf } = longPrograms(folder, 'scalar')[2];
  const workload: Workload = { program: { kind: 'elf', name, base64: readFileSync(elf, 'base64') } };
  const options = { ...hartOptionsOf(machine), maxInstructions: Infinity, accelerate: true };
  const executeAlone = (): number =>
    execute(prepare(workload, machine).program, options, { consume: () => undefined, cycles: () => 0 }).instructions;
  const millions = executeAlone() / 1e6;
  const [executing, both] = [executeAlone, () => simulateBatch(workload, [machine])].map((work) =>
    leastOf(3, () => secondsOf(work)),
  );
  const plain = secondsOf(() => simulateBatch({ ...workload, maxInstructions: 5e6 }, [machine], { accelerate: false }));

  writeFileSync(path.join(folder, 'body.s'), LOOP);
  const iterations = 200_000;
  const mcaFlags = ['-mtriple=riscv32', '-mcpu=sifive-e76', `-iterations=${iterations}`, 'body.s'];
  const mca = timeCommand(folder, neededTool('llvmMca'), mcaFlags);
  const unit = 'M instructions/s';
  return [
    { name: `execution (${name})`, value: millions / executing, unit },
    { name: 'timing', value: millions / (both - executing), unit },
    { name: 'both', value: millions / both, unit },
    { name: 'both, without acceleration', value: 5 / plain, unit },
    { name: 'llvm-mca, which executes nothing', value: (iterations * (LOOP_INSTRUCTIONS + 1)) / 1e6 / mca, unit },
  ];
}

export async function measure(folder: string): Promise<Figure[]> {
  writeFileSync(path.join(folder, 'tiny.s'), `_start: ${EXIT}`);
  const node = leastOf(10, () => timeCommand(folder, process.execPath, ['-e', '0']));
  const tiny = leastOf(10, () => timeCli(folder, ['sim', 'tiny.s']));
  const [short, long] = [1e8, 1e9].map((instructions) => peakMemory(folder, instructions));
  return [
    { name: '`sim` on a tiny program', value: tiny / node, unit: '× `node -e 0`', atMost: 4 },
    { name: 'peak memory, 100 million instructions', value: short, unit: 'MiB' },
    { name: 'peak memory, a billion instructions', value: long / short, unit: '× that', atMost: 1.2 },
    ...rates(folder),
  ];
}
