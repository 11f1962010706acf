// Lays out in time the work that a custom extension describes, so that the pipes can run it like any other.
import type { OffloadedWork, RegisterRun } from '../../extensions/offloaded.ts';
import type { Instruction } from '../../isa/instruction.ts';
import { registersBefore } from '../../machine/custom-hardware.ts';
import { banksOf, cyclesPerRegister } from '../../machine/datapath.ts';
import type { Machine } from '../../machine/parameters.ts';
import { pipesFor } from './pipe-choice.ts';
import type { RegisterUse, VectorSchedule } from './vector-schedule.ts';

/** Longer runs of registers chain in as many parts. */
const MOST_STRIDES = 32;

function portCycles(runs: readonly RegisterRun[], machine: Machine): number {
  const registers = runs.reduce((sum, { count, own, passes = own ? 0 : 1 }) => sum + count * passes, 0);
  return Math.ceil(registers * cyclesPerRegister(machine));
}

function evenStrides(cycles: number, count: number): number[] {
  const endOf = (stride: number): number => Math.floor((cycles * stride) / count);
  return Array.from({ length: count }, (_, stride) => endOf(stride + 1) - endOf(stride));
}

export function scheduleOffloaded(work: OffloadedWork, instruction: Instruction, machine: Machine): VectorSchedule {
  const { unit, latency, padding = 0 } = work;
  const [reading, writing] = [portCycles(work.reads, machine), portCycles(work.writes, machine)];
  const working = Math.max(1, work.cycles, writing);
  const readPorts = Math.min(Math.ceil(reading / working), machine.vectorReadPorts);
  const stretched = Math.max(working, Math.ceil(reading / machine.vectorReadPorts));

  const longestRun = Math.max(1, ...[...work.reads, ...work.writes].map(({ count, whole }) => (whole ? 1 : count)));
  const parts = Math.min(stretched, longestRun, MOST_STRIDES);
  const strides = [...evenStrides(stretched, parts), ...(padding > 0 ? [padding] : [])];
  const firstOwn = registersBefore(instruction.row.extensions[0], machine);
  const usesOf = ({ first, count, own, whole }: RegisterRun): RegisterUse[] => {
    const streams = !whole && machine.chaining !== 'none';
    return Array.from({ length: count }, (_, index) => ({
      register: (own ? firstOwn : 0) + first + index,
      firstStride: streams ? Math.floor((index * parts) / count) : 0,
      lastStride: (streams ? Math.ceil(((index + 1) * parts) / count) : strides.length) - 1,
      streams,
    }));
  };
  return {
    unit,
    pipes: pipesFor(instruction, unit, machine),
    cycles: working + padding,
    latency,
    requests: unit === 'load' || unit === 'store' ? working : 0,
    padding,
    lingers: 0,
    addressCycles: 0,
    strides,
    reads: work.reads.flatMap(usesOf).map((use) => ({ ...use, operand: 'vs1', outOfStep: !use.streams })),
    writes: work.writes.flatMap(usesOf),
    merges: false,
    readPorts,
    writePorts: Math.min(1, writing),
    banks: Math.min(readPorts + Math.min(1, writing), banksOf(machine)),
    traffic: undefined,
  };
}
