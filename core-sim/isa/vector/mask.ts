import { inExtension, type RowBody } from '../instruction.ts';
import { Category, MASK, operations, SINGLE, vectorRow } from './formats.ts';
import type { VectorOperation } from './operation.ts';

const { OPMVV } = Category;

const logic = operations({
  table: 'OPM',
  timing: 'vectorMaskLogic',
  shape: { vd: MASK, vs2: MASK, vs1: MASK },
  unmasked: true,
});

function countSet(operation: VectorOperation): number {
  const { vs2, end } = operation;
  let count = 0;
  for (let index = 0; index < end; index++) if (operation.isActive(index)) count += vs2.bit(index);
  return count;
}

/** The index of the first active bit that is set, or -1. */
function firstSet(operation: VectorOperation): number {
  const { vs2, end } = operation;
  for (let index = 0; index < end; index++) if (operation.isActive(index) && vs2.bit(index)) return index;
  return -1;
}

function toScalar(name: string, selector: number, scan: (operation: VectorOperation) => number): RowBody {
  return vectorRow(
    name,
    'rd, vs2, vm',
    [OPMVV, 0x10, selector],
    'vectorMaskScan',
    { vs2: MASK },
    {
      kind: 'vectorRoutine',
      run: (operation) => operation.hart.setX(operation.instruction.rd, BigInt(scan(operation))),
    },
  );
}

/** Sets the bits for which `holds`, given where the first set bit of the source is. */
function aroundFirst(name: string, selector: number, holds: (index: number, first: number) => boolean): RowBody {
  const run = (operation: VectorOperation): void => {
    const { vd, end } = operation;
    const found = firstSet(operation);
    const first = found < 0 ? end : found;
    for (let index = 0; index < end; index++) if (operation.isActive(index)) vd.setBit(index, holds(index, first));
  };
  const shape = { vd: MASK, vs2: MASK, keepsApart: true };
  return vectorRow(name, 'vd, vs2, vm', [OPMVV, 0x14, selector], 'vectorMaskScan', shape, {
    kind: 'vectorRoutine',
    run,
  });
}

function iota(operation: VectorOperation): void {
  const { vd, vs2, end } = operation;
  for (let index = 0, count = 0; index < end; index++) {
    if (!operation.isActive(index)) continue;
    vd.setUnsigned(index, count);
    count += vs2.bit(index);
  }
}

export const vectorMask = inExtension('zve32x', [
  ...logic('vmandn', 0x18, 'mm', 'vs2 & ~vs1'),
  ...logic('vmand', 0x19, 'mm', 'vs2 & vs1'),
  ...logic('vmor', 0x1a, 'mm', 'vs2 | vs1'),
  ...logic('vmxor', 0x1b, 'mm', 'vs2 ^ vs1'),
  ...logic('vmorn', 0x1c, 'mm', 'vs2 | ~vs1'),
  ...logic('vmnand', 0x1d, 'mm', '~(vs2 & vs1)'),
  ...logic('vmnor', 0x1e, 'mm', '~(vs2 | vs1)'),
  ...logic('vmxnor', 0x1f, 'mm', '~(vs2 ^ vs1)'),

  toScalar('vcpop.m', 0x10, countSet),
  toScalar('vfirst.m', 0x11, firstSet),
  aroundFirst('vmsbf.m', 0x01, (index, first) => index < first),
  aroundFirst('vmsof.m', 0x02, (index, first) => index === first),
  aroundFirst('vmsif.m', 0x03, (index, first) => index <= first),

  vectorRow(
    'viota.m',
    'vd, vs2, vm',
    [OPMVV, 0x14, 0x10],
    'vectorIndex',
    { vd: SINGLE, vs2: MASK, keepsApart: true },
    { kind: 'vectorRoutine', run: iota },
  ),
  vectorRow('vid.v', 'vd, vm', [OPMVV, 0x14, 0x11], 'vectorIndex', { vd: SINGLE }, 'index'),
]);
