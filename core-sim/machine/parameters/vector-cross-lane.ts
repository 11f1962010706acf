import { anyOf, hasVectorFloats, isAbove, isOff } from '../needs.ts';
import { type ParameterTable, sameAs } from '../parameter.ts';
import { economy, latency } from './vector-rows.ts';

export const vectorCrossLaneParameters = {
  vectorPermuteLatency: {
    ...latency,
    default: 2,
    meaning: 'From a beat entering the element unit to its use.',
  },
  vectorSlideLatency: {
    ...latency,
    default: 2,
    auto: sameAs('vectorPermuteLatency'),
    meaning: 'From a beat entering the slide unit to its use.',
  },
  vectorToScalarLatency: {
    ...latency,
    default: 2,
    auto: sameAs('vectorPermuteLatency'),
    meaning: 'From vmv.x.s or vfmv.f.s entering the element unit to the use of its scalar.',
  },
  crossLaneLatency: {
    ...latency,
    default: 1,
    min: 0,
    needs: [isAbove('lanes', 1)],
    meaning: 'Added, for each doubling of lanes, to the latency of a slide, gather or other move between lanes.',
  },
  serialElements: {
    ...economy,
    meaning:
      'The element unit takes one element a cycle, whatever the lanes, and delivers its result at the end. A reduction then fills out its register, and a gather searches a register for each element.',
  },
  slidesByRegister: {
    ...economy,
    meaning:
      'A slide goes through whole registers of its source, out of step with its result by the offset, and a slide down takes one register more.',
  },
  slidesByPowersOfTwo: {
    ...economy,
    needs: [isOff('slidesByRegister')],
    meaning:
      'The slide unit moves only by powers of two, so a slide takes a pass for each bit that is set in its offset.',
  },
  slideDownStartup: {
    ...latency,
    default: 0,
    min: 0,
    needs: [isOff('slidesByRegister')],
    meaning: 'Added to the time of a slide down, which reads ahead of its result.',
  },
  gather: {
    type: 'choice',
    choices: ['serial', 'quadratic', 'lanes'],
    default: 'lanes',
    affects: 'vector',
    richer: 'higher',
    needs: [isOff('serialElements')],
    meaning:
      'A gather by a vector, or a compress, takes a step for each element (serial), for each pair of a source beat and a result beat (quadratic), or for one element in every lane (lanes).',
  },
  gatherStep: {
    ...latency,
    default: 1,
    needs: [isOff('serialElements')],
    meaning: 'From one step of a gather or compress to the next.',
  },
  gatherStartup: {
    ...latency,
    default: 0,
    min: 0,
    needs: [isOff('serialElements')],
    meaning: 'Added to the time of a gather by a vector, or a compress.',
  },
  reduction: {
    type: 'choice',
    choices: ['beats', 'tree', 'lanes'],
    default: 'lanes',
    affects: 'vector',
    richer: 'higher',
    needs: [anyOf(isOff('serialElements'), hasVectorFloats)],
    meaning:
      'A reduction takes a step for each beat and then for each halving of one (beats), a pass and a step for each halving of vl (tree), or a pass and a step for each halving of the lanes (lanes).',
  },
  reductionStep: {
    ...latency,
    default: 1,
    min: 0,
    auto: sameAs('vectorAluLatency'),
    needs: [isOff('serialElements')],
    meaning: 'Of each step of an integer reduction.',
  },
  fpReductionStep: {
    ...latency,
    default: 4,
    auto: sameAs('vectorFpLatency'),
    needs: [hasVectorFloats],
    meaning: 'Of each step of a floating-point reduction.',
  },
  orderedSumStep: {
    ...latency,
    default: 4,
    auto: sameAs('fpReductionStep'),
    needs: [hasVectorFloats],
    meaning: 'Of each element of an ordered sum.',
  },
} as const satisfies ParameterTable;
