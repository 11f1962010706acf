import { inExtension, type RowBody } from '../instruction.ts';
import { Category, FIRST, FIRST_FLOAT, MASK, operations, vectorRow } from './formats.ts';
import { REGISTER_COUNTS } from './memory.ts';
import type { VectorOperation } from './operation.ts';
import type { VectorSemantics } from './semantics.ts';

/** Moves `vs2[index + distance]` to each active element from `from` up to `to`. */
function slide(operation: VectorOperation, from: number, to: number, distance: number): void {
  const { vd, vs2 } = operation;
  if (from >= to) return;
  if (!operation.isMasked) return vd.copyRun(from, vs2, from + distance, to - from);
  for (let index = from; index < to; index++) if (operation.isActive(index)) vd.copy(index, vs2, index + distance);
}

function tracedOffset(operation: VectorOperation): number {
  const offset = Math.min(operation.unsignedScalar(), operation.vlmax);
  operation.hart.trace.record(offset);
  return offset;
}

function slideUp(operation: VectorOperation): void {
  const offset = tracedOffset(operation);
  // Elements below the offset stay as they are, even if they are masked off and agnostic.
  operation.start = offset;
  slide(operation, offset, operation.end, -offset);
}

function slideDown(operation: VectorOperation): void {
  const { vd, end, vlmax } = operation;
  const offset = tracedOffset(operation);
  const moved = Math.min(end, vlmax - offset);
  slide(operation, 0, moved, offset);
  for (let index = moved; index < end; index++) if (operation.isActive(index)) vd.setUnsigned(index, 0);
}

function slideOneUp(operation: VectorOperation): void {
  const { vd, end } = operation;
  operation.hart.trace.record(1);
  slide(operation, 1, end, -1);
  if (end > 0 && operation.isActive(0)) vd.write(0, operation.scalar());
}

function slideOneDown(operation: VectorOperation): void {
  const { vd, end } = operation;
  operation.hart.trace.record(1);
  slide(operation, 0, end - 1, 1);
  if (end > 0 && operation.isActive(end - 1)) vd.write(end - 1, operation.scalar());
}

function gatherOne(operation: VectorOperation, index: number, from: number): void {
  if (!operation.isActive(index)) return;
  if (from < operation.vlmax) operation.vd.copy(index, operation.vs2, from);
  else operation.vd.setUnsigned(index, 0);
}

function gatherByVector(operation: VectorOperation): void {
  const { vs1, end } = operation;
  for (let index = 0; index < end; index++) gatherOne(operation, index, vs1.unsigned(index));
}

function gatherByScalar(operation: VectorOperation): void {
  const from = operation.unsignedScalar();
  for (let index = 0; index < operation.end; index++) gatherOne(operation, index, from);
}

function compress(operation: VectorOperation): void {
  const { vd, vs2, vs1, end } = operation;
  let packed = 0;
  for (let index = 0; index < end; index++) if (vs1.bit(index)) vd.copy(packed++, vs2, index);
  operation.end = packed;
}

const routine = (run: (operation: VectorOperation) => void): VectorSemantics => ({ kind: 'vectorRoutine', run });

const UP = { timing: 'vectorSlideUp', shape: { keepsApart: true }, unsignedImmediate: true } as const;
const DOWN = { timing: 'vectorSlideDown', unsignedImmediate: true } as const;
const GATHER = { table: 'OPI', timing: 'vectorGather', shape: { keepsApart: true }, unsignedImmediate: true } as const;
const GATHER_16 = { ...GATHER, shape: { keepsApart: true, vs1: { holds: 'elements', elementBits: 16 } } } as const;
const COMPRESS = {
  table: 'OPM',
  timing: 'vectorCompress',
  shape: { keepsApart: true, vs1: MASK },
  unmasked: true,
} as const;

const TO_SCALAR: VectorSemantics = { kind: 'firstElement', to: 'scalar' };
const TO_VECTOR: VectorSemantics = { kind: 'firstElement', to: 'vector' };

function copyRegisters(registers: number): RowBody {
  const group = { holds: 'registers', registers } as const;
  const code = [Category.OPIVI, 0x27, registers - 1] as const;
  return vectorRow(
    `vmv${registers}r.v`,
    'vd, vs2',
    code,
    'vectorMove',
    { vd: group, vs2: group },
    { kind: 'registerCopy' },
  );
}

export const vectorPermutes = [
  ...inExtension('zve32x', [
    vectorRow('vmv.x.s', 'rd, vs2', [Category.OPMVV, 0x10], 'vectorToScalar', { vs2: FIRST }, TO_SCALAR),
    vectorRow('vmv.s.x', 'vd, rs1', [Category.OPMVX, 0x10], 'vectorMove', { vd: FIRST }, TO_VECTOR),
    ...REGISTER_COUNTS.map(copyRegisters),
    ...operations({ table: 'OPI', ...UP })('vslideup', 0x0e, 'vx vi', routine(slideUp)),
    ...operations({ table: 'OPI', ...DOWN })('vslidedown', 0x0f, 'vx vi', routine(slideDown)),
    ...operations({ table: 'OPM', ...UP })('vslide1up', 0x0e, 'vx', routine(slideOneUp)),
    ...operations({ table: 'OPM', ...DOWN })('vslide1down', 0x0f, 'vx', routine(slideOneDown)),
    ...operations(GATHER)('vrgather', 0x0c, 'vv', routine(gatherByVector)),
    ...operations(GATHER)('vrgather', 0x0c, 'vx vi', routine(gatherByScalar)),
    ...operations(GATHER_16)('vrgatherei16', 0x0e, 'vv', routine(gatherByVector)),
    ...operations(COMPRESS)('vcompress', 0x17, 'vm', routine(compress)),
  ]),
  ...inExtension('zve32f', [
    vectorRow('vfmv.f.s', 'fd, vs2', [Category.OPFVV, 0x10], 'vectorToScalar', { vs2: FIRST_FLOAT }, TO_SCALAR),
    vectorRow('vfmv.s.f', 'vd, fs1', [Category.OPFVF, 0x10], 'vectorMove', { vd: FIRST_FLOAT }, TO_VECTOR),
    ...operations({ table: 'OPF', ...UP })('vfslide1up', 0x0e, 'vf', routine(slideOneUp)),
    ...operations({ table: 'OPF', ...DOWN })('vfslide1down', 0x0f, 'vf', routine(slideOneDown)),
  ]),
];
