// JSON Schemas (draft 7) that give editors completion and checks. They know only the canonical spellings.
import type { Parameter } from '../../core-sim/machine/parameter.ts';
import { parameters } from '../../core-sim/machine/parameters.ts';
import { objectiveNames } from '../../orchestrator/front/measures.ts';
import { evidenceKinds } from '../../orchestrator/machines/evidence.ts';
import type { machineKeys } from '../../orchestrator/machines/machine-file.ts';
import { runOptions } from '../../orchestrator/programs/run-options.ts';
import { searchMethods } from '../../orchestrator/search/search-plan.ts';
import type {
  expectKeys,
  fileKeys,
  kernelKeys,
  rangeKeys,
  searchKeys,
  sweepKeys,
} from '../../orchestrator/sweep-file/keys.ts';
import { searchNumbers } from '../../orchestrator/sweep-file/read-search.ts';
import { kernelWeight } from '../../orchestrator/sweep-file/weight.ts';
import { IGNORED_KEY } from '../../orchestrator/yaml/read-nodes.ts';
import { instructions, ownPatterns } from './instruction-schemas.ts';
import {
  axisOf,
  defined,
  described,
  either,
  listOf,
  mapping,
  number,
  numberSchema,
  oneOrMore,
  type Schema,
  text,
  valueSchema,
} from './schema-shapes.ts';

type Properties<Keys extends readonly string[]> = Record<Keys[number], Schema>;

function eachParameter(schemaOf: (name: string, parameter: Parameter) => Schema): Record<string, Schema> {
  return Object.fromEntries(Object.entries(parameters).map(([name, parameter]) => [name, schemaOf(name, parameter)]));
}

const values = eachParameter((_, parameter) => described(parameter.meaning, valueSchema(parameter)));
const settings = eachParameter(defined);
const axes = eachParameter((name, parameter) => axisOf(defined(name), parameter));

const withSettings = (others: Record<string, Schema> = {}): Schema => ({
  ...mapping({ ...settings, ...others }),
  patternProperties: ownPatterns(false),
});
const withAxes = (properties: Record<string, Schema>): Schema => ({
  ...mapping(properties),
  patternProperties: ownPatterns(true),
});

const range: Properties<typeof rangeKeys> = {
  from: described('The first value.', number),
  to: described('The last value, included.', number),
  step: described('Added to each value.', number),
  times: described('Multiplies each value.', number),
};

const maxInstructions = described(runOptions.maxInstructions.meaning, numberSchema(runOptions.maxInstructions));

const expectation: Properties<typeof expectKeys> = {
  exitCode: described(runOptions.exitCode.meaning, numberSchema(runOptions.exitCode)),
  stdout: described('All that the program must print.', text),
};

const kernelAxis = oneOrMore(either(number, text, { type: 'boolean' }, defined('range')));

const ownFile: Properties<typeof fileKeys> = {
  file: described('A C, assembly or ELF file, relative to this file.', text),
  flags: described('Flags for the compiler, as in "-O3 -ffast-math". A list makes a variant of each.', oneOrMore(text)),
  compiler: described('clang, gcc, or the name of one on PATH.', text),
  link: described('More C or assembly files of the same program.', oneOrMore(text)),
};

const kernel: Properties<typeof kernelKeys> = {
  name: described('A built-in kernel or suite, or a name for your own program.', text),
  ...ownFile,
  variants: described(
    'The variants to run, or a file for each variant of your own kernel.',
    either(oneOrMore(text), { type: 'object', additionalProperties: either(text, mapping(ownFile)) }),
  ),
  with: described("The kernel's own parameters, or macros for a C file. A list or a range is an axis.", {
    type: 'object',
    additionalProperties: kernelAxis,
  }),
  weight: described(kernelWeight.meaning, numberSchema(kernelWeight)),
  measure: described('Count only the calls of this function.', text),
  expect: described('A point that gives anything else fails.', mapping(expectation)),
  maxInstructions,
};

const search: Properties<typeof searchKeys> = {
  objectives: described('What to minimise; by default, cycles and area.', oneOrMore({ enum: objectiveNames })),
  constraints: described('What a design must meet, such as area < 500.', oneOrMore(text)),
  budget: described(searchNumbers.budget.meaning, numberSchema(searchNumbers.budget)),
  seed: described(searchNumbers.seed.meaning, numberSchema(searchNumbers.seed)),
  method: described('Guided by a model of the results so far, which is the default, or at random.', {
    enum: searchMethods,
  }),
};

const sweep: Properties<typeof sweepKeys> = {
  name: described("The sweep's name; by default, the file's.", text),
  description: text,
  machine: described('A preset or the path of a machine file. A list makes it an axis.', oneOrMore(text)),
  set: described('Parameters that are fixed for every point.', withSettings()),
  sweep: described('The axes, whose product is the grid.', defined('axes')),
  together: described('Groups of axes that are paired instead of multiplied.', listOf(oneOrMore(text))),
  where: described('Keeps the designs for which it holds, such as lanes * beatsPerTick <= 8.', oneOrMore(text)),
  exclude: described(
    'Drops the points that match all of an entry.',
    oneOrMore(
      withAxes({
        ...eachParameter((name) => defined(`axes/properties/${name}`)),
        machine: oneOrMore(text),
        kernel: oneOrMore(text),
        variant: oneOrMore(text),
      }),
    ),
  ),
  include: described(
    'More designs. Axes that an entry leaves out take their first value.',
    oneOrMore(withSettings({ machine: text })),
  ),
  kernels: described('What to run on every design.', oneOrMore(either(text, mapping(kernel)))),
  baseline: described('What speedups are measured against.', withSettings({ machine: text, variant: text })),
  search: described('Simulates some designs of the grid instead of all.', mapping(search)),
  costs: described('A file of coefficients for area and energy, relative to this one.', text),
  maxInstructions,
};

const evidenceKind = { enum: evidenceKinds };

const machine: Properties<typeof machineKeys> = {
  name: text,
  extend: described('The preset or machine file that this one starts from.', text),
  description: text,
  evidence: described(
    'How far its cycles can be trusted.',
    either(evidenceKind, { ...mapping({ kind: evidenceKind, summary: text }), required: ['kind', 'summary'] }),
  ),
  sources: described('Where its figures come from.', oneOrMore(text)),
  set: described('Its parameters.', withSettings()),
  instructions,
};

function fileSchema(title: string, properties: Record<string, Schema>, patterns: Record<string, Schema> = {}): Schema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: 'Generated by npm run generate.',
    title,
    ...mapping(properties),
    patternProperties: { [IGNORED_KEY.source]: {}, ...patterns },
  };
}

export const sweepSchema: Schema = {
  ...fileSchema('rvsweep sweep file', sweep),
  required: ['kernels'],
  definitions: {
    ...values,
    range: { ...mapping(range), required: ['from', 'to'] },
    axes: withAxes({ ...axes, machine: oneOrMore(text) }),
  },
};

export const machineSchema: Schema = {
  ...fileSchema('rvsweep machine file', { ...machine, ...settings }, ownPatterns(false)),
  definitions: values,
};
