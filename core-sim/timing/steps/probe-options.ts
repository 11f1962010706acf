import { parseIsa } from '../../isa/isa-string.ts';
import type { Machine } from '../../machine/parameters.ts';
import type { PredictorOptions } from '../front-end/ordered-predictor.ts';
import { type HierarchyShape, hierarchyShapeOf } from '../memory/hierarchy-shape.ts';

/** All that probes know of a machine. Machines that agree on it share their steps. */
export function probeOptionsOf(machine: Machine): ProbeOptions {
  const { branchPredictor, btbEntries, bhtEntries, rasEntries } = machine;
  return {
    xlen: parseIsa(machine.isa).xlen,
    vlen: machine.vlen,
    predictor: machine.frontEnd === 'stream' ? { branchPredictor, btbEntries, bhtEntries, rasEntries } : undefined,
    feelsDivisionOperands:
      machine.divByZeroLatency !== machine.divLatency || machine.divRepeatLatency !== machine.divLatency,
    feelsMisalignment: machine.misalignedPenalty > 0,
    vectorRequestBytes: machine.vectorRequests === 'line' ? machine.dcacheLine : undefined,
    vectorAlignment: machine.misalignedByElement ? machine.memoryWidth / 8 : 1,
    freeLoopOverhead: machine.freeLoopOverhead,
    addressReuse: machine.addressReuse,
    storesInFlight: machine.outOfOrder ? machine.storeQueue : 0,
    hierarchy: hierarchyShapeOf(machine),
  };
}

export interface ProbeOptions {
  readonly xlen: number;
  readonly vlen: number;
  /** Unset for a front end that predicts as it fetches. */
  readonly predictor: PredictorOptions | undefined;
  readonly feelsDivisionOperands: boolean;
  readonly feelsMisalignment: boolean;
  /** Set if a vector access makes a request for each line of this size. */
  readonly vectorRequestBytes: number | undefined;
  /** In bytes, of the base of a unit-stride access. */
  readonly vectorAlignment: number;
  readonly freeLoopOverhead: boolean;
  readonly addressReuse: boolean;
  /** The stores that a load could pass. */
  readonly storesInFlight: number;
  readonly hierarchy: HierarchyShape;
}
