import { anyOf, isaHas, isOn, isOutOfOrder } from '../needs.ts';
import { type ParameterTable, sameAs } from '../parameter.ts';

const resource = { type: 'integer', min: 1, affects: 'scalar', richer: 'higher', needs: [isOutOfOrder] } as const;
const entries = { ...resource, max: 256, unit: 'entries' } as const;
const registers = { ...resource, max: 1024, unit: 'registers' } as const;

export const outOfOrderParameters = {
  outOfOrder: {
    type: 'switch',
    default: false,
    affects: 'scalar',
    richer: 'higher',
    meaning: 'Instructions issue into a window, with renamed registers, and start in any order.',
  },
  windowEntries: { ...entries, default: 64, max: 1024, meaning: 'Instructions between issue and commit.' },
  commitWidth: {
    ...resource,
    default: 1,
    max: 16,
    unit: 'instructions',
    auto: sameAs('issueWidth'),
    meaning: 'Instructions that can leave the window in one cycle, in program order.',
  },
  commitLatency: {
    type: 'integer',
    default: 0,
    min: 0,
    max: 64,
    unit: 'cycles',
    affects: 'scalar',
    richer: 'lower',
    needs: [isOutOfOrder],
    meaning: 'From a result to its commit. The instruction keeps its entries and registers meanwhile.',
  },
  renameRegisters: { ...registers, default: 48, meaning: 'Integer registers for results that have not committed.' },
  fpRenameRegisters: {
    ...registers,
    default: 32,
    needs: [isOutOfOrder, isaHas('f', 'floating point')],
    meaning: 'Floating-point registers for results that have not committed.',
  },
  vectorRenameRegisters: {
    ...registers,
    default: 32,
    min: 8,
    affects: 'vector',
    needs: [anyOf(isOutOfOrder, isOn('vectorRenaming'))],
    meaning:
      'Vector registers for results that have not committed, or the spare ones of vectorRenaming. A group takes one for each of its registers.',
  },
  stationEntries: {
    ...entries,
    default: 24,
    meaning:
      'Scalar arithmetic and branches that can wait for their sources or a unit. Vector arithmetic has vectorQueue.',
  },
  memoryStationEntries: {
    ...entries,
    default: 16,
    meaning: 'Loads and stores, scalar and vector, that can wait for their sources or a unit.',
  },
  loadQueue: { ...entries, default: 24, meaning: 'Loads, scalar and vector, between issue and commit.' },
  storeQueue: {
    ...entries,
    default: 16,
    meaning: 'Stores, scalar and vector, from issue until they have committed and their lines are in the cache.',
  },
  exclusiveStores: {
    type: 'switch',
    default: false,
    affects: 'scalar',
    richer: 'lower',
    needs: [isOutOfOrder],
    meaning:
      'A store takes all memoryUnits, and so shares its cycle with no load. With sharedMemoryPort, a vector store does too.',
  },
} as const satisfies ParameterTable;
