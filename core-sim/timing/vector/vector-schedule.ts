// Lays a vector operation out in time. All that follows from the operation and the machine alone is worked out here, once.
import { type RegisterGroup, type RegisterGroups, registerGroups } from '../../isa/vector/register-groups.ts';
import type { Machine } from '../../machine/parameters.ts';
import { banksOf, datapathWidth, registersPerPort } from '../../machine/datapath.ts';
import type { Operation, VectorSetting } from '../steps/step.ts';
import { bankConflicts } from './banks.ts';
import { evenLayout, slideLayout, type Span } from './layouts.ts';
import { pipesFor } from './pipe-choice.ts';
import { keepsOldElements } from './renaming.ts';
import { multiplierCycles, passCyclesOfAll, type VectorJob, type VectorWork, widestElement } from './vector-job.ts';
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

export interface VectorSchedule extends Required<Omit<VectorWork, 'sumsInPlace'>> {
  /** The pipes that can run it, by their positions. */
  readonly pipes: readonly number[];
  /** The cycles of each stride; padding is the last. Too few read ports make their sum more than `cycles`. */
  readonly strides: readonly number[];
  readonly reads: readonly RegisterRead[];
  readonly writes: readonly RegisterUse[];
  /** Set if part of the old destination stays, which makes that one more source. */
  readonly merges: boolean;
  readonly readPorts: number;
  readonly writePorts: number;
  /** That it keeps busy in each lane, with its reads and its writes. */
  readonly banks: number;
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

function sourcesOf(groups: RegisterGroups, readsDestination: boolean): Source[] {
  return (['vs1', 'vs2', 'vs3', 'vd'] as const).flatMap((operand): Source[] =>
    groups[operand] && (operand !== 'vd' || readsDestination) ? [[operand, groups[operand]]] : [],
  );
}

/** Every result passes an execute stage and a memory stage before it is written. */
function forwardedLatency(latency: number, { vectorForwarding }: Machine): number {
  if (vectorForwarding === 'full') return latency;
  return Math.max(latency, 2) + (vectorForwarding === 'none' ? 1 : 0);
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
  const operands = Object.values(groups).filter((group) => group !== undefined);
  const passCycles =
    multiplierCycles(timing, setting, machine) ??
    passCyclesOfAll(groups, setting, !timing.startsWith('vectorLoad'), machine);
  const job = { vl: setting.vl, vtype: setting.vtype, operation, groups, passCycles };
  const work = vectorWork(job, machine);
  const { unit, requests = 0, padding = 0, lingers = 0, addressCycles = 0 } = work;
  const sources = sourcesOf(groups, Boolean(shape?.accumulates) || Boolean(work.sumsInPlace));

  // The start value of a reduction is read once, and needs no port of its own.
  const streamed = sources.map(([, group]) => group).filter(({ holds }) => holds !== 'first');
  const portsWanted = Math.ceil(streamed.length / registersPerPort(machine));
  const banksWanted = streamed.length + (vd ? 1 : 0);
  const banks = Math.min(banksWanted, banksOf(machine));
  const stretched = (wanted: number, granted: number): number => granted && Math.ceil((passCycles * wanted) / granted);
  const readCycles =
    bankConflicts(streamed, machine) +
    Math.max(stretched(portsWanted, machine.vectorReadPorts), stretched(banksWanted, banks));
  const latency = forwardedLatency(work.latency, machine);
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
  // Written out, so that all schedules have one shape and are quick to read.
  return {
    unit,
    pipes: pipesFor(instruction, unit, machine),
    cycles,
    latency,
    requests,
    padding,
    lingers,
    addressCycles,
    strides,
    reads,
    writes,
    merges: keepsOldElements(job, machine.vlen),
    readPorts,
    writePorts: Math.min(1, writes.length),
    banks,
    traffic: undefined,
  };
}
