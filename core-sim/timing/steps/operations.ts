import { operandsOf } from '../../isa/encoding.ts';
import type { Instruction } from '../../isa/instruction.ts';
import { timingClassNames } from '../../isa/timing-classes.ts';
import { decodeVtype, VILL } from '../../isa/vector/vtype.ts';
import {
  type Facts,
  FIRST_FLOAT_REGISTER,
  NO_REGISTER,
  type Operation,
  type VectorForm,
  type VectorSetting,
} from './step.ts';

export function goesToVectorUnit({ row }: Instruction): boolean {
  return row.offload !== undefined || (row.vector !== undefined && row.timing !== 'vectorConfigure');
}

export function vectorSetting(vl: number, vtype: number): VectorSetting {
  // Only whole-register instructions run while vtype is illegal, and they ignore it.
  return { vl, vtype: decodeVtype(vtype === VILL ? 0 : vtype) };
}

const NO_DETAILS: readonly number[] = [];
/** An offloaded instruction has no elements in the sense of `vl`, and so none that it must leave as they were. */
const OFFLOADED: VectorSetting = { vl: 0, vtype: { ...decodeVtype(0), tailAgnostic: true, maskAgnostic: true } };

export function scalarOperandsOf(instruction: Instruction): Pick<Operation, 'sources' | 'destination'> {
  const sources: number[] = [];
  let destination = NO_REGISTER;
  for (const { kind, field } of operandsOf(instruction.row)) {
    const register = kind === 'f' ? FIRST_FLOAT_REGISTER + instruction[field] : kind === 'x' ? instruction[field] : 0;
    if (register === 0) continue;
    if (field === 'rd') destination = register;
    else sources.push(register);
  }
  return { sources, destination };
}

/** Gives operations with the same schedule one form. */
export class VectorForms {
  private readonly byKey = new Map<string, VectorForm>();

  of(instruction: Instruction, facts: Partial<Facts>, setting: VectorSetting): VectorForm | undefined {
    if (!goesToVectorUnit(instruction)) return undefined;
    const { vl, vtype } = instruction.row.offload ? OFFLOADED : setting;
    const { misaligned, offset, lines, sameAddresses, details = NO_DETAILS } = facts;
    const mode = `${vl} ${vtype.sew} ${vtype.lmul} ${vtype.tailAgnostic} ${vtype.maskAgnostic}`;
    const key = `${instruction.word} ${mode} ${misaligned} ${offset} ${lines} ${sameAddresses} ${details.join()}`;
    let form = this.byKey.get(key);
    if (!form) this.byKey.set(key, (form = { vl, vtype, schedules: [] }));
    return form;
  }

  forget(): void {
    this.byKey.clear();
  }
}

export function describeOperation(
  instruction: Instruction,
  taken: boolean,
  facts: Partial<Facts>,
  vector: VectorForm | undefined,
): Operation {
  const { sources, destination } = scalarOperandsOf(instruction);
  const { own, timing } = instruction.row;
  return {
    instruction,
    timingClass: own === undefined ? timingClassNames.indexOf(timing) : timingClassNames.length + own,
    sources,
    destination,
    taken,
    vector,
    mispredicted: facts.mispredicted ?? 0,
    division: facts.division ?? 0,
    lines: facts.lines ?? 0,
    misaligned: facts.misaligned ?? 0,
    offset: facts.offset ?? 0,
    overhead: facts.overhead ?? 0,
    sameAddresses: facts.sameAddresses ?? 0,
    storesAgo: facts.storesAgo ?? 0,
    details: facts.details ?? NO_DETAILS,
    fetchTraffic: facts.fetchTraffic,
    dataTraffic: facts.dataTraffic,
  };
}
