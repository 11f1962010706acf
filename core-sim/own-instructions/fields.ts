// A user's own instruction is a few parameters, each named like `sad.latency`. So it is inherited, swept, stored and
// sent to workers as any other parameter is.
import { InputError } from '../input-error.ts';
import { needOf } from '../machine/needs.ts';
import type { Parameter, ParameterTable } from '../machine/parameter.ts';
import { matchName } from '../names.ts';
import { readNumber, type Settings } from '../setting.ts';
import { isVectorSyntax, normaliseOperands } from './operands.ts';

export const NO_INSTRUCTIONS = 'none';
export const MOST_OWN_INSTRUCTIONS = 64;
export const MNEMONIC = /^[a-z][a-z\d_.]{0,30}[a-z\d]$/;

export function readMnemonic(written: string): string {
  const mnemonic = written.toLowerCase();
  if (MNEMONIC.test(mnemonic) && mnemonic !== NO_INSTRUCTIONS) return mnemonic;
  const rule = 'it has 2 to 32 letters, digits, dots and underscores, as in "sad" or "vabd.vv"';
  throw new InputError(`"${written.slice(0, 40)}" cannot be a mnemonic: ${rule}`);
}

/** The value of `ownInstructions` that stands for these. */
export function joinMnemonics(mnemonics: Iterable<string>): string {
  const distinct = [...new Set(mnemonics)].sort();
  if (distinct.length > MOST_OWN_INSTRUCTIONS)
    throw new InputError(`a machine may have at most ${MOST_OWN_INSTRUCTIONS} instructions of its own`);
  return distinct.join(' ') || NO_INSTRUCTIONS;
}

export const ownInstructionParameters = {
  ownInstructions: {
    type: 'text',
    default: NO_INSTRUCTIONS,
    normalise: (text) =>
      matchName(text, [NO_INSTRUCTIONS]) ?? joinMnemonics((text.match(/[^\s,+]+/g) ?? []).map(readMnemonic)),
    affects: 'execution',
    meaning:
      'Which of the instructions that its machine file defines are built, as in "sad madd". A file builds those that it defines. Each has parameters such as sad.latency.',
  },
} as const satisfies ParameterTable;

export const ownUnits = ['alu', 'multiply', 'divide'] as const;

export type OwnUnit = (typeof ownUnits)[number];

export function formatWord(word: number): string {
  return `0x${word.toString(16).padStart(8, '0')}`;
}

function normaliseWord(text: string): string {
  const word = readNumber(text);
  if (word !== undefined && word === word >>> 0) return formatWord(word);
  throw new InputError(`an encoding must be a 32-bit word, such as 0x0000100b, not "${text}"`);
}

const definition = { type: 'text', affects: 'execution' } as const;
const cost = { type: 'number', default: 0, min: 0, max: 1e9, affects: 'cost' } as const;

export const ownFields = {
  operands: {
    ...definition,
    default: 'rd, rs1, rs2',
    normalise: normaliseOperands,
    meaning: 'Its operands as assembly writes them, the destination first.',
  },
  encoding: {
    ...definition,
    default: '0x0000000b',
    normalise: normaliseWord,
    meaning: 'Its word with every operand zero.',
  },
  meaning: {
    ...definition,
    default: 'abs(rs1 - rs2)',
    // Every character keeps its offset, by which mistakes are placed.
    normalise: (text) => text.replace(/\s/g, ' '),
    meaning: 'The expression that gives its destination, or each element of it.',
  },
  unit: {
    type: 'choice',
    choices: ownUnits,
    default: 'alu',
    affects: 'execution',
    meaning: 'The scalar or vector unit that it occupies.',
  },
  latency: {
    type: 'integer',
    default: 1,
    min: 1,
    max: 1000,
    unit: 'cycles',
    affects: 'scalar',
    richer: 'lower',
    auto: { means: 'that of its unit', value: () => 1 },
    meaning: "Takes the place of its unit's latency.",
  },
  area: { ...cost, unit: 'gates', meaning: 'What it adds to each scalar unit, or to each 32 bits of a vector unit.' },
  energy: { ...cost, unit: 'pJ', meaning: 'What it adds to an operation of its unit, for each result or element.' },
} as const satisfies ParameterTable;

export type OwnField = keyof typeof ownFields;

export const ownFieldNames = Object.keys(ownFields) as readonly OwnField[];

/** The others have defaults. */
export const requiredFields: readonly OwnField[] = ['operands', 'encoding', 'meaning'];

export const ownName = (mnemonic: string, field: OwnField): string => `${mnemonic}.${field}`;

/** The two parts of a name such as `vabd.vv.latency`, however it is spelt. */
export function splitOwnName(written: string): { mnemonic: string; field: OwnField } | undefined {
  const dot = written.lastIndexOf('.');
  if (dot < 0) return undefined;
  const [mnemonic, field] = [written.slice(0, dot).toLowerCase(), matchName(written.slice(dot + 1), ownFieldNames)];
  return field && MNEMONIC.test(mnemonic) ? { mnemonic, field } : undefined;
}

const UNIT_LATENCIES: Readonly<Record<OwnUnit, readonly [scalar: string | undefined, vector: string]>> = {
  alu: [undefined, 'vectorAluLatency'],
  multiply: ['mulLatency', 'vectorMulLatency'],
  divide: ['divLatency', 'vectorDivLatency'],
};

function unitLatency(mnemonic: string, machine: Settings): number {
  const [scalar, vector] = UNIT_LATENCIES[machine[ownName(mnemonic, 'unit')] as OwnUnit];
  const parameter = isVectorSyntax(String(machine[ownName(mnemonic, 'operands')])) ? vector : scalar;
  return parameter ? Number(machine[parameter]) : 1;
}

export function ownParameter(mnemonic: string, field: OwnField): Parameter {
  if (field !== 'latency') return ownFields[field];
  const { latency } = ownFields;
  const isBuilt = needOf('ownInstructions', `ownInstructions has ${mnemonic}`, (built) =>
    String(built).split(' ').includes(mnemonic),
  );
  return {
    ...latency,
    needs: [isBuilt],
    auto: { ...latency.auto, value: (machine) => unitLatency(mnemonic, machine) },
  };
}

/** The instructions that a machine has. */
export function mnemonicsOf({ ownInstructions }: Settings): string[] {
  return ownInstructions === NO_INSTRUCTIONS ? [] : String(ownInstructions).split(' ');
}

/** The instructions that settings define, whether or not they are built. */
export function definedIn(...layers: readonly Settings[]): string[] {
  const names = layers.flatMap(Object.keys).map(splitOwnName);
  return [...new Set(names.flatMap((name) => (name?.field === 'meaning' ? name.mnemonic : [])))];
}

/** The rows that its instructions add to a machine's parameters. */
export function ownParametersOf(machine: Settings): [name: string, row: Parameter][] {
  return mnemonicsOf(machine).flatMap((mnemonic) =>
    ownFieldNames.map((field): [string, Parameter] => [ownName(mnemonic, field), ownParameter(mnemonic, field)]),
  );
}

/** One instruction of a resolved machine. */
export interface Definition {
  readonly mnemonic: string;
  readonly operands: string;
  readonly encoding: string;
  readonly meaning: string;
  readonly unit: OwnUnit;
  readonly latency: number;
  readonly area: number;
  readonly energy: number;
}

export function definitionsOf(machine: Settings): Definition[] {
  return mnemonicsOf(machine).map((mnemonic) => {
    const fields = ownFieldNames.map((field) => [field, machine[ownName(mnemonic, field)]]);
    return { mnemonic, ...Object.fromEntries(fields) };
  });
}
