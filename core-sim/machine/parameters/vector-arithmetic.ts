import { hasVectorFloats, isaHas, needOf } from '../needs.ts';
import { type ParameterTable, sameAs } from '../parameter.ts';
import { parseVectorPipes } from '../vector-pipes.ts';
import { economy, latency, resource } from './vector-rows.ts';

const products = { type: 'integer', default: 0, min: 0, max: 8192, unit: 'elements', affects: 'vector' } as const;

const hasSeveralAlus = needOf(
  'vectorPipes',
  'several of vectorPipes have an alu',
  (pipes) => parseVectorPipes(String(pipes)).filter((units) => units.includes('alu')).length > 1,
);

export const vectorArithmeticParameters = {
  vectorAluLatency: { ...latency, default: 1, meaning: 'From a beat entering the vector ALU to its use.' },
  vectorMulLatency: { ...latency, default: 3, meaning: 'From a beat entering the vector multiplier to its use.' },
  vectorMultiplies8: {
    ...products,
    meaning: 'Products of 8-bit integers a cycle, widening or not. With 0, a multiply takes a pass of the datapath.',
  },
  vectorMultiplies16: { ...products, meaning: 'The same for 16 bits.' },
  vectorMultiplies32: { ...products, meaning: 'The same for 32 bits.' },
  vectorMultiplies64: {
    ...products,
    needs: [isaHas('zve64x', 'vectors of 64-bit elements')],
    meaning: 'The same for 64 bits.',
  },
  vectorFpLatency: {
    ...latency,
    default: 4,
    needs: [hasVectorFloats],
    meaning: 'From a beat entering the vector floating-point unit to its use.',
  },
  vectorFpMulLatency: {
    ...latency,
    default: 4,
    auto: sameAs('vectorFpLatency'),
    needs: [hasVectorFloats],
    meaning: 'The same for a floating-point multiply.',
  },
  vectorFpFusedLatency: {
    ...latency,
    default: 4,
    auto: sameAs('vectorFpLatency'),
    needs: [hasVectorFloats],
    meaning: 'The same for a fused multiply-add.',
  },
  vectorDivLatency: {
    ...latency,
    default: 16,
    meaning: 'Cycles that a vector division spends on each beat.',
  },
  vectorFpDivLatency: {
    ...latency,
    default: 16,
    auto: sameAs('vectorDivLatency'),
    needs: [hasVectorFloats],
    meaning: 'The same for a floating-point division or square root.',
  },
  vectorDivLatency64: {
    ...latency,
    default: 16,
    auto: sameAs('vectorDivLatency'),
    needs: [isaHas('zve64x', 'vectors of 64-bit elements')],
    meaning: 'The same for a division of 64-bit integers.',
  },
  vectorFpDivLatency16: {
    ...latency,
    default: 16,
    auto: sameAs('vectorFpDivLatency'),
    needs: [isaHas('zvfh')],
    meaning: 'The same at half precision.',
  },
  vectorFpDivLatency64: {
    ...latency,
    default: 16,
    auto: sameAs('vectorFpDivLatency'),
    needs: [isaHas('zve64d', 'double-precision vectors')],
    meaning: 'The same at double precision.',
  },
  vectorDivStartup: {
    ...latency,
    default: 0,
    min: 0,
    meaning: 'Added to the time of a vector division or square root.',
  },
  serialDivider: { ...economy, meaning: 'The vector divider spends its latency on each element, not on each beat.' },
  fullVectorAlus: {
    ...resource,
    default: 8,
    min: 1,
    max: 8,
    unit: 'pipes',
    needs: [hasSeveralAlus],
    meaning: 'Of the pipes with an alu, only this many, the last listed, can shift, compare, merge and work on masks.',
  },
  fullRateWidening: {
    type: 'switch',
    default: false,
    affects: 'vector',
    richer: 'higher',
    meaning: 'Widening arithmetic takes the time of its narrow sources, as the units write twice the datapath a cycle.',
  },
} as const satisfies ParameterTable;
