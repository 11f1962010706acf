// Lays a vector operation out in time. All that follows from the operation and the machine alone is worked out here, once.
import { type RegisterGroup, registerGroups } from '../../isa/vector/register-groups.ts';
import type { Machine } from '../../machine/parameters.ts';
import { datapathWidth, registersPerPort } from '../../machine/datapath.ts';
import type { Operation, VectorSetting } from '../steps/step.ts';
import { evenLayout, slideLayout, type Span } from './layouts.ts';
import { passCyclesOf, type VectorJob, type VectorWork, widestElement } from './vector-job.ts';
import { vectorWork } from './vector-work.ts';

export interface RegisterUse extends Span {
  /** Whether it is gone through in step with the strides. If not, a source is needed whole, and a result comes at the end. */
  readonly streams: boolean;
}

export interface RegisterRead extends RegisterUse {
  readonly operand: 'vs1' | 'vs2' | 'vs3' | 'vd' | 'v0';
  /** Set if any part of it may be needed at any time. */
  readonly outOfStep: boolean;
}

export interface VectorSchedule extends Required<VectorWork> {
  /** The cycles of each stride; padding is the last. Too few read ports make their sum more than `cycles`. */
  readonly strides: readonly number[];
  readonly reads: readonly RegisterRead[];
  readonly writes: readonly RegisterUse[];
  readonly readPorts: number;
  readonly writePorts: number;
  readonly traffic: Operation['dataTraffic'];
}

type Source = readonly [RegisterRead['operand'], RegisterGroup];

const V0: Source = ['v0', { holds: 'mask', first: 0, registers: 1, fields: 1, emul: 1, elementBits: 1 }];

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each);

/** Whether `vs2` is read out of step with the result, so that all of it must be there first. */
function readsOutOfStep({ operation: { instruction, offset }, vtype }: VectorJob, machine: Machine): boolean {
  const { timing } = instruction.row;
  const slidesFar = timing === 'vectorSlideDown' && offset * vtype.sew > datapathWidth(machine);
  return timing === 'vectorGather' || (slidesFar && !machine.slidesByRegister);
}

function spansThroughout(first: number, registers: number, lastStride: number): Span[] {
  return Array.from({ length: registers }, (_, index) => ({ register: first + index, firstStride: 0, lastStride }));
}

/** The aligned group that a serial reduction counts as writing: as large as its source would be at the result's width. */
function groupAround({ first }: RegisterGroup, job: VectorJob, lastStride: number): Span[] {
  const registers = Math.min(8, Math.max(1, (job.vtype.lmul * widestElement(job)) / job.vtype.sew));
  return spansThroughout(first - (first % registers), registers, lastStride);
}

export function scheduleVector(
  operation: VectorJob['operation'],
  setting: VectorSetting,
  machine: Machine,
): VectorSchedule {
  const { instruction } = operation;
  const { timing, vector: shape } = instruction.row;
  const groups = registerGroups(instruction, setting.vtype);
  const { vd } = groups;
  const sources = (['vs1', 'vs2', 'vs3', 'vd'] as const).flatMap((operand): Source[] =>
    groups[operand] && (operand !== 'vd' || shape?.accumulates) ? [[operand, groups[operand]]] : [],
  );
  const operands = Object.values(groups).filter((group) => group !== undefined);
  const passCycles = Math.max(1, ...operands.map((group) => passCyclesOf(group, setting.vl, machine)));
  const job = { vl: setting.vl, vtype: setting.vtype, operation, groups, passCycles };
  const work = vectorWork(job, machine);
  const { unit, latency, requests = 0, padding = 0, lingers = 0 } = work;

  // The start value of a reduction is read once, and needs no port of its own.
  const portsWanted = Math.ceil(
    sources.filter(([, { holds }]) => holds !== 'first').length / registersPerPort(machine),
  );
  const readCycles = Math.ceil((passCycles * portsWanted) / machine.vectorReadPorts);
  const slidesByRegister = unit === 'slide' && machine.slidesByRegister;
  const layout = slidesByRegister
    ? slideLayout(job, machine)
    : evenLayout(job, operands, Math.max(work.cycles - padding, readCycles), machine);
  const strides = padding > 0 ? [...layout.strides, padding] : layout.strides;
  const lastStride = strides.length - 1;

  const usesOf = (group: RegisterGroup, inStep: boolean, spans = layout.spansOf(group)): RegisterUse[] => {
    const streams = inStep && machine.chaining !== 'none' && group.holds !== 'first';
    return spans.map((span) => ({
      register: span.register,
      firstStride: streams ? span.firstStride : 0,
      lastStride: streams ? span.lastStride : lastStride,
      streams,
    }));
  };
  const reads = [...sources, ...(instruction.vm === 0 || shape?.readsV0 ? [V0] : [])].flatMap(([operand, group]) => {
    const outOfStep = operand === 'vs2' && readsOutOfStep(job, machine);
    const spans = outOfStep ? spansThroughout(group.first, group.registers, lastStride) : undefined;
    return usesOf(group, !outOfStep, spans).map((use) => Object.assign(use, { operand, outOfStep }));
  });
  const isSerial = unit === 'element' && machine.serialElements;
  const written = isSerial && vd?.holds === 'first' ? groupAround(vd, job, lastStride) : undefined;
  const writes = vd ? usesOf(vd, !isSerial && timing !== 'vectorCompress', written) : [];

  const cycles = slidesByRegister ? sum(strides) : work.cycles;
  const readPorts = Math.min(portsWanted, machine.vectorReadPorts);
  const ports = { readPorts, writePorts: Math.min(1, writes.length) };
  return { unit, cycles, latency, requests, padding, lingers, strides, reads, writes, ...ports, traffic: undefined };
}
