import { isAbove } from '../needs.ts';
import { type ParameterTable, sameAs } from '../parameter.ts';

const slots = {
  type: 'integer',
  default: 1,
  min: 1,
  max: 8,
  unit: 'instructions',
  affects: 'scalar',
  richer: 'higher',
  auto: sameAs('issueWidth'),
  needs: [isAbove('issueWidth', 1)],
} as const;

export const issueSlotParameters = {
  scalarSlots: {
    ...slots,
    meaning: 'Scalar instructions of no other kind, branches included, that issue in one cycle.',
  },
  moveSlots: {
    ...slots,
    meaning: 'Copies of a register or a constant (mv, li, lui, fmv, vmv) and vsetvl that issue in one cycle.',
  },
  loadSlots: { ...slots, meaning: 'Loads, scalar and vector, that issue in one cycle.' },
  storeSlots: { ...slots, meaning: 'Stores, scalar and vector, that issue in one cycle.' },
  vectorSlots: {
    ...slots,
    affects: 'vector',
    meaning: 'Vector instructions of no other kind that issue in one cycle.',
  },
} as const satisfies ParameterTable;
