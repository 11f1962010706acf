// Lays a vector operation out in time. It runs as one stride for each register of its largest operand, and can wait
// between strides but not within one.
import { type RegisterGroup, registerGroups } from '../../isa/vector/register-groups.ts';
import type { Machine } from '../../machine/parameters.ts';
import { datapathWidth } from '../../machine/resolve.ts';
import type { Operation, VectorSetting } from '../steps/step.ts';
import { activeBits, passCyclesOf, type VectorWork, vectorWork } from './vector-work.ts';

/** One register that an operation reads or writes, from the first to the last of the given strides. */
export interface RegisterUse {
  readonly register: number;
  readonly firstStride: number;
  readonly lastStride: number;
  /** Whether it is gone through in step with the strides. If not, a source is needed whole, and a result comes at the end. */
  readonly streams: boolean;
}

export interface VectorSchedule extends VectorWork {
  /** The cycles of each stride. Too few read ports make their sum more than `cycles`. */
  readonly strides: readonly number[];
  readonly reads: readonly RegisterUse[];
  readonly writes: readonly RegisterUse[];
  readonly readPorts: number;
}

const V0: RegisterGroup = { holds: 'mask', first: 0, registers: 1, fields: 1, emul: 1, elementBits: 1 };

/** Splits `cycles` in proportion to the bits in each register, of which the last may be partly used. */
function splitIntoStrides(cycles: number, registers: number): number[] {
  const count = Math.max(1, Math.min(cycles, Math.ceil(registers)));
  const endOf = (stride: number): number =>
    stride === count
      ? cycles
      : Math.min(Math.max(stride, Math.floor((cycles * stride) / registers)), cycles - count + stride);
  return Array.from({ length: count }, (_, stride) => endOf(stride + 1) - (stride === 0 ? 0 : endOf(stride)));
}

/** Whether `vs2` is read out of step with the result, so that all of it must be there first. */
function readsOutOfStep({ instruction, offset }: Operation, sew: number, machine: Machine): boolean {
  const { timing } = instruction.row;
  return timing === 'vectorGather' || (timing === 'vectorSlideDown' && offset * sew > datapathWidth(machine));
}

export function scheduleVector(operation: Operation, { vl, vtype }: VectorSetting, machine: Machine): VectorSchedule {
  const { instruction } = operation;
  const { timing, vector: shape } = instruction.row;
  const groups = registerGroups(instruction, vtype);
  const { vd, vs1, vs2, vs3 } = groups;
  const sources = [vs1, vs2, vs3, shape?.accumulates ? vd : undefined].filter((group) => group !== undefined);
  const operands = vd ? [vd, ...sources] : sources;
  const registersOf = (group: RegisterGroup): number => activeBits(group, vl, machine.vlen) / machine.vlen;

  const passCycles = Math.max(1, ...operands.map((group) => passCyclesOf(group, vl, machine)));
  const work = vectorWork({ timing, groups, vl, passCycles }, machine);
  // The start value of a reduction is read once, and needs no port of its own.
  const portsWanted = sources.filter(({ holds }) => holds !== 'first').length;
  const readPorts = Math.min(portsWanted, machine.vectorReadPorts);
  const readCycles = Math.ceil((passCycles * portsWanted) / machine.vectorReadPorts);
  const largest = Math.max(0, ...operands.map(registersOf));
  const strides = splitIntoStrides(Math.max(work.cycles, readCycles), largest);

  const usesOf = (group: RegisterGroup, streams: boolean, registers = Math.ceil(registersOf(group))): RegisterUse[] => {
    const stridesEach = streams ? largest / registersOf(group) : Infinity;
    const last = strides.length - 1;
    return Array.from({ length: group.fields * registers }, (_, index) => {
      const position = index % registers;
      return {
        register: group.first + Math.floor(index / registers) * group.registers + position,
        firstStride: streams ? Math.min(last, Math.floor(position * stridesEach)) : 0,
        lastStride: Math.min(last, Math.ceil((position + 1) * stridesEach) - 1),
        streams,
      };
    });
  };
  const chains = machine.chaining !== 'none';
  const reads = [...sources, ...(instruction.vm === 0 || shape?.readsV0 ? [V0] : [])].flatMap((group) =>
    group === vs2 && readsOutOfStep(operation, vtype.sew, machine)
      ? usesOf(group, false, group.registers)
      : usesOf(group, chains && group.holds !== 'first'),
  );
  const writes = vd ? usesOf(vd, chains && vd.holds !== 'first' && timing !== 'vectorCompress') : [];
  return { ...work, strides, reads, writes, readPorts };
}
