import { isNot } from '../needs.ts';
import type { ParameterTable } from '../parameter.ts';

const entries = { type: 'integer', powerOfTwo: true, unit: 'entries', affects: 'scalar', richer: 'higher' } as const;

const predicts = isNot('branchPredictor', 'none');

export const frontEndParameters = {
  frontEnd: {
    type: 'choice',
    choices: ['stream', 'blocks'],
    default: 'stream',
    affects: 'scalar',
    meaning:
      'A stream keeps issue full from any address. With blocks, fetch brings one aligned pair of words a cycle, only those two can issue together, and wrong paths are followed cycle by cycle, as in biRISC-V.',
  },
  fetchLatency: {
    type: 'integer',
    default: 2,
    min: 1,
    max: 32,
    unit: 'cycles',
    affects: 'scalar',
    richer: 'lower',
    meaning: 'From the request of a fetch to its issue, and so the cycles that a mispredicted branch loses.',
  },
  branchPredictor: {
    type: 'choice',
    choices: ['none', 'bimodal', 'gshare'],
    default: 'bimodal',
    affects: 'scalar',
    richer: 'higher',
    meaning:
      'With none, fetch always falls through. The others have two-bit counters, chosen by the address (bimodal) or by the address and recent outcomes (gshare).',
  },
  btbEntries: {
    ...entries,
    default: 64,
    min: 1,
    max: 65536,
    needs: [predicts],
    meaning: 'Branch and jump targets that fetch remembers.',
  },
  bhtEntries: {
    ...entries,
    default: 512,
    min: 1,
    max: 1 << 20,
    needs: [predicts],
    meaning: 'Two-bit counters that predict direction.',
  },
  rasEntries: {
    ...entries,
    default: 8,
    min: 0,
    max: 256,
    needs: [predicts],
    meaning: 'Return addresses that fetch remembers.',
  },
  earlyJumps: {
    type: 'switch',
    default: false,
    affects: 'scalar',
    richer: 'higher',
    meaning: 'Jumps redirect fetch one cycle sooner than branches.',
  },
  freeLoopOverhead: {
    type: 'switch',
    default: false,
    affects: 'scalar',
    richer: 'higher',
    meaning:
      'In a counted loop with no other branch, the closing branch, vsetvl and the arithmetic on counters and pointers take no time, as with hardware loops and post-increment addressing.',
  },
} as const satisfies ParameterTable;
