import { parseIsa } from '../../isa/isa-string.ts';
import { anyOf, hasVectorUnit, isAbove, isaHas, isInOrder, isNot, startsSeveral } from '../needs.ts';
import { type ParameterTable, sameAs } from '../parameter.ts';

const resource = { type: 'integer', affects: 'scalar', richer: 'higher' } as const;
const latency = { type: 'integer', min: 1, max: 1000, unit: 'cycles', affects: 'scalar', richer: 'lower' } as const;

const hasOwnInstructions = isNot('ownInstructions', 'none');
const multiplies = anyOf(isaHas('zmmul', 'multiplies'), hasOwnInstructions);
const divides = anyOf(isaHas('m', 'division'), hasOwnInstructions);
const hasFloats = isaHas('f', 'floating point');

export const coreParameters = {
  isa: {
    type: 'text',
    default: 'rv32gcv_zicntr_zicond_zfh_zba_zbb_zbs_zvfh',
    normalise: (text) => parseIsa(text).name,
    affects: 'execution',
    meaning: 'The instruction set, as compilers spell it. XLEN follows it.',
  },
  issueWidth: {
    ...resource,
    default: 1,
    min: 1,
    max: 8,
    unit: 'instructions',
    meaning: 'Instructions that can issue in one cycle.',
  },
  readPorts: {
    ...resource,
    default: 4,
    min: 1,
    max: 32,
    unit: 'ports',
    meaning:
      'Scalar register-file read ports, shared by all that issues in a cycle. A pair that needs more splits; a lone instruction that needs more takes extra cycles.',
  },
  writePorts: {
    ...resource,
    default: 2,
    min: 1,
    max: 16,
    unit: 'ports',
    needs: [startsSeveral],
    meaning: 'Scalar register-file write ports, shared by all that writes back in a cycle.',
  },
  aluUnits: {
    ...resource,
    default: 1,
    min: 1,
    max: 8,
    unit: 'units',
    auto: { means: 'one for each issue slot', value: (machine) => Number(machine.issueWidth) },
    needs: [startsSeveral],
    meaning: 'Integer ALUs. Branches and jumps use them too.',
  },
  mulUnits: {
    ...resource,
    default: 1,
    min: 1,
    max: 8,
    unit: 'units',
    needs: [multiplies, anyOf(startsSeveral, isAbove('mulInterval', 1))],
    meaning: 'Pipelined integer multipliers.',
  },
  memoryUnits: {
    ...resource,
    default: 1,
    min: 1,
    max: 8,
    unit: 'units',
    needs: [anyOf(startsSeveral, isAbove('misalignedPenalty', 0))],
    meaning: 'Scalar load/store units.',
  },
  fpUnits: {
    ...resource,
    default: 1,
    min: 1,
    max: 8,
    unit: 'units',
    needs: [hasFloats, startsSeveral],
    meaning: 'Pipelined floating-point units.',
  },
  loadLatency: { ...latency, default: 2, meaning: 'From the issue of a scalar load to the issue of its user.' },
  mulLatency: {
    ...latency,
    default: 3,
    needs: [multiplies],
    meaning: 'From the issue of a multiply to the issue of its user.',
  },
  mulInterval: {
    ...latency,
    default: 1,
    needs: [multiplies],
    meaning: 'From one multiply to the next in the same multiplier.',
  },
  divLatency: {
    ...latency,
    default: 34,
    needs: [divides],
    meaning: 'Of an integer division. The divider takes one at a time.',
  },
  fpLatency: {
    ...latency,
    default: 4,
    needs: [hasFloats],
    meaning: 'Of a floating-point add or conversion.',
  },
  fpMulLatency: {
    ...latency,
    default: 4,
    auto: sameAs('fpLatency'),
    needs: [hasFloats],
    meaning: 'Of a floating-point multiply.',
  },
  fpFusedLatency: {
    ...latency,
    default: 4,
    auto: sameAs('fpLatency'),
    needs: [hasFloats],
    meaning: 'Of a fused multiply-add.',
  },
  fpMoveLatency: {
    ...latency,
    default: 2,
    needs: [hasFloats],
    meaning: 'Of a floating-point move, sign change, comparison or class test.',
  },
  fpDivLatency: {
    ...latency,
    default: 20,
    needs: [hasFloats],
    meaning: 'Of a floating-point division or square root, one at a time.',
  },
  mulHighLatency: {
    ...latency,
    default: 3,
    auto: sameAs('mulLatency'),
    needs: [multiplies],
    meaning: 'Of a multiply that gives the high half.',
  },
  divByZeroLatency: {
    ...latency,
    default: 34,
    auto: sameAs('divLatency'),
    needs: [divides],
    meaning: 'Of a division by zero.',
  },
  divRepeatLatency: {
    ...latency,
    default: 34,
    auto: sameAs('divLatency'),
    needs: [divides],
    meaning: 'Of a division that repeats the latest one, with the same operation and operands.',
  },
  csrLatency: { ...latency, default: 1, meaning: 'Of a CSR access or fence. Nothing else issues meanwhile.' },
  vsetLatency: {
    ...latency,
    default: 1,
    needs: [hasVectorUnit],
    meaning: 'From the issue of a vsetvl to that of a vector instruction or a user of its result.',
  },
  misalignedPenalty: {
    ...latency,
    default: 0,
    min: 0,
    meaning: 'Added to a scalar load or store that crosses a word boundary.',
  },
  blocking: {
    type: 'choice',
    choices: ['none', 'divide', 'all'],
    default: 'none',
    affects: 'scalar',
    richer: 'lower',
    meaning: 'Which scalar instructions stop all issue until they are done. With all, a store takes as long as a load.',
  },
  hazardsByField: {
    type: 'switch',
    default: false,
    affects: 'scalar',
    richer: 'lower',
    needs: [isInOrder],
    meaning:
      'The scoreboard takes the bits of the rd, rs1 and rs2 fields as registers even where they hold an immediate.',
  },
  slowAfterMemory: {
    type: 'switch',
    default: false,
    affects: 'scalar',
    richer: 'lower',
    needs: [isInOrder],
    meaning: 'A multiply, division or CSR access cannot be the first instruction in the cycle after a load or store.',
  },
} as const satisfies ParameterTable;
