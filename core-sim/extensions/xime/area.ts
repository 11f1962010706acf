import type { Prices } from '../../cost/cost-model.ts';
import type { Features } from '../../cost/hardware.ts';
import { type MatrixMachine, MOST_PACKED_ROWS } from './parameters.ts';
import { bitsOf, largestStep, Role, shapeIn } from './shapes.ts';

/** A cell multiplies every type that the vector unit has. Four share a unit for 64 bits. */
function cellArea(price: Prices, { floatElementBits }: Features): number {
  const single = floatElementBits >= 32 ? price('fusedMultiplyAdd32') : 0;
  const double = floatElementBits === 64 ? price('fusedMultiplyAdd64') / 4 : 0;
  return price('matrixCell') + 32 * 32 * price('multiplierCell') + single + double;
}

export function matrixArea(machine: MatrixMachine, price: Prices, features: Features): Record<string, number> {
  const isInner = machine.matrixProduct === 'inner';
  const step = largestStep(Math.min(features.elementBits, machine.vlen), machine.vlen, isInner);
  const buffer = (role: number): number => bitsOf(shapeIn(step, role)) * (price('registerBit') + price('readPortBit'));
  const packing = MOST_PACKED_ROWS * price('addressGenerator') + machine.memoryWidth * price('slideBit');
  return {
    matrixArray: price('matrixControl') + machine.matrixRows * machine.matrixColumns * cellArea(price, features),
    matrixAccumulator: machine.matrixKeepsAccumulator ? buffer(Role.C) : 0,
    matrixCacheOfB: isInner && machine.matrixCachesB ? buffer(Role.B) : 0,
    matrixLoadPath: machine.matrixLoadPath === 'packed' ? packing : 0,
  };
}
