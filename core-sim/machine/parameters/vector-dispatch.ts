import { isInOrder } from '../needs.ts';
import { type ParameterTable, sameAs } from '../parameter.ts';
import { economy, latency, resource } from './vector-rows.ts';

/** This many is taken as no limit. */
export const MOST_IN_FLIGHT = 64;

export const vectorDispatchParameters = {
  vectorIssueWidth: {
    ...resource,
    default: 1,
    min: 1,
    max: 8,
    unit: 'instructions',
    auto: sameAs('issueWidth'),
    meaning: 'Vector instructions that can enter the queue, and leave it, in one cycle.',
  },
  vectorDispatchLatency: {
    ...latency,
    default: 1,
    min: 0,
    meaning: 'From the issue of a vector instruction to the earliest cycle in its pipe.',
  },
  vectorQueue: {
    ...resource,
    default: 4,
    min: 1,
    max: 64,
    unit: 'instructions',
    meaning: 'Vector instructions that can wait for a pipe while the scalar core goes on.',
  },
  vectorPipeQueue: {
    ...resource,
    default: 0,
    min: 0,
    max: 16,
    unit: 'instructions',
    needs: [isInOrder],
    meaning:
      'Instructions that can wait at each pipe, so that those behind them in the queue can go on to other pipes.',
  },
  vectorInFlight: {
    ...resource,
    default: MOST_IN_FLIGHT,
    min: 1,
    max: MOST_IN_FLIGHT,
    unit: 'instructions',
    needs: [isInOrder],
    meaning: `A vector instruction cannot issue until the one this many before it writes its last result. 1 turns overlap off, and ${MOST_IN_FLIGHT} is no limit.`,
  },
  vectorTrail: {
    type: 'integer',
    default: 0,
    min: 0,
    max: 65536,
    unit: 'bits',
    affects: 'vector',
    richer: 'lower',
    needs: [isInOrder],
    meaning:
      'A vector instruction starts no sooner after the one before than these bits take on the datapath, rounded down.',
  },
  singleWriter: {
    ...economy,
    needs: [isInOrder],
    meaning:
      'A vector instruction stays in the queue, and holds up those behind it, until every earlier write to its destination is done.',
  },
  chainsByReads: {
    ...economy,
    needs: [isInOrder],
    meaning:
      'Only its reads can keep an instruction behind another. One with no vector source, such as a load, stays in the queue until all earlier users of its destination have finished.',
  },
  accessHandshake: {
    ...latency,
    default: 0,
    min: 0,
    needs: [isInOrder],
    meaning:
      'From a vector load or store entering its pipe until the next instruction may leave the queue. With 0 none waits.',
  },
  vectorLockstep: {
    ...economy,
    needs: [isInOrder],
    meaning:
      'The vector pipeline moves with the scalar one: nothing issues while a vector instruction waits or works, and scalar results are not forwarded to it.',
  },
  vsetOffloaded: {
    ...economy,
    needs: [isInOrder],
    meaning: 'The vector unit runs vsetvl, which then waits for room in the queue and counts toward vectorInFlight.',
  },
} as const satisfies ParameterTable;
