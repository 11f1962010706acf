// One file of cost coefficients.
import {
  type AddedPart,
  bases,
  type Coefficient,
  type CostModel,
  type Provenance,
} from '../../core-sim/cost/cost-model.ts';
import { InputError } from '../../core-sim/input-error.ts';
import { extensionNames } from '../../core-sim/isa/extensions.ts';
import { timingClassNames } from '../../core-sim/isa/timing-classes.ts';
import { readParameterName, resolvedParameters } from '../../core-sim/machine/parameters.ts';
import { readOneOf } from '../../core-sim/names.ts';
import { readSetting } from '../../core-sim/setting.ts';
import { counterNames } from '../../core-sim/timing/steps/step-counts.ts';
import { stemOf } from '../files/file-source.ts';
import { mistakeAt, type Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { parseYaml } from '../yaml/parse-yaml.ts';
import {
  type Field,
  fieldsOf,
  IGNORED_KEY,
  itemsOf,
  type Keys,
  keysFrom,
  readName,
  readText,
  Section,
  writtenValue,
  wrongShape,
} from '../yaml/read-nodes.ts';

const provenanceKeys = ['basis', 'source'] as const;
const fileKeys = keysFrom(['name', ...provenanceKeys, 'area', 'energy', 'parts']);
const coefficientKeys = keysFrom(['value', ...provenanceKeys]);
const partKeys = keysFrom(['extension', 'area', 'per', 'energy', ...provenanceKeys]);
const anyKey: Keys = { read: (written) => written };
const eventKeys: Keys = { read: (written) => readOneOf('counter', written, [...counterNames, ...timingClassNames]) };

const MOST_AMOUNT = 1e12;
/** Past this, a large cache's energy would overflow. */
const MOST_EXPONENT = 2;

interface Context {
  readonly mistakes: Mistakes;
  /** What the file says of all its figures. */
  readonly shared: Partial<Provenance>;
}

function readAmount(node: YamlNode, name: string): number {
  const max = name.endsWith('Exponent') ? MOST_EXPONENT : MOST_AMOUNT;
  return Number(
    readSetting(name, { type: 'number', min: 0, max, default: 0, unit: '', meaning: '' }, writtenValue(node)),
  );
}

function readProvenance(section: Section<string>): Partial<Provenance> {
  return {
    basis: section.read('basis', (node) => readOneOf('basis', readText(node, 'basis'), bases)),
    source: section.read('source', readText),
  };
}

function provenanceOf(name: string, own: Partial<Provenance>, { shared }: Context): Provenance {
  const basis = own.basis ?? shared.basis;
  if (basis) return { basis, source: own.source ?? shared.source };
  throw new InputError(`${name} needs a basis (${bases.join(', ')}); give it here, or once at the top of the file`);
}

/** Undefined if reading its keys met a mistake, so that one slip is not reported twice. */
function complete<Value>(
  name: string,
  section: Section<string>,
  context: Context,
  read: () => Value,
): (Value & Provenance) | undefined {
  const before = context.mistakes.count;
  const [value, own] = [read(), readProvenance(section)];
  return section.isSound && context.mistakes.count === before
    ? { ...value, ...provenanceOf(name, own, context) }
    : undefined;
}

function readCoefficient({ name, value: node }: Field, context: Context): Coefficient | undefined {
  if (node.kind !== 'mapping') return { value: readAmount(node, name), ...provenanceOf(name, {}, context) };
  const section = new Section(node, name, coefficientKeys, context.mistakes);
  if (section.isSound && !section.get('value')) throw new InputError(`${name} needs a value`);
  return complete(name, section, context, () => ({
    value: section.read('value', (each) => readAmount(each, name)) ?? 0,
  }));
}

function readFactor(node: YamlNode): string {
  const name = readParameterName(readText(node, 'per'));
  const type = resolvedParameters[name]?.type;
  if (type === 'integer' || type === 'number' || type === 'switch') return name;
  throw new InputError(`per takes parameters that count something, and ${name} does not`);
}

/** The entries of a mapping, without those that are mistaken. */
function readEach<Value>(
  fields: readonly Field[],
  mistakes: Mistakes,
  read: (field: Field) => Value | undefined,
): Record<string, Value> {
  return Object.fromEntries(
    mistakes.attemptEach(fields, (field) => {
      const value = read(field);
      return value === undefined ? undefined : ([field.name, value] as const);
    }),
  );
}

function readPart({ name, value: node }: Field, context: Context): AddedPart | undefined {
  const { mistakes } = context;
  const section = new Section(node, `the part ${name}`, partKeys, mistakes);
  if (section.isSound && !section.get('area') && !section.get('energy'))
    throw new InputError(`the part ${name} needs an area or an energy`);
  const events = section.read('energy', (each) => fieldsOf(each, "a part's energy", eventKeys, mistakes)) ?? [];
  return complete(name, section, context, () => ({
    extension: section.read('extension', (each) => readOneOf('extension', readText(each, 'extension'), extensionNames)),
    area: section.read('area', readAmount) ?? 0,
    per: mistakes.attemptEach(itemsOf(section.get('per')), readFactor),
    energy: readEach(events, mistakes, (event) => readAmount(event.value, event.name)),
  }));
}

/** `base` names the coefficients that there are, and gives those that the file leaves out. */
export function readCostFile(file: string, text: string, mistakes: Mistakes, base?: CostModel): CostModel {
  const root = parseYaml(file, text);
  if (root.kind === 'empty') throw mistakeAt(root.place, 'the file is empty; give coefficients under area or energy');
  if (root.kind !== 'mapping') throw wrongShape(root, 'a file of costs', 'a mapping with area, energy or parts');
  const read = (key: string): string | undefined => (IGNORED_KEY.test(key) ? undefined : fileKeys.read(key));
  const top = new Section(root, 'a file of costs', { read }, mistakes);
  // A mistaken basis is reported once, and not again for each coefficient.
  const { basis = top.get('basis') && 'assumed', source } = readProvenance(top);
  const context = { mistakes, shared: { basis, source } };
  const fieldsUnder = (key: string, keys: Keys): Field[] =>
    top.read(key, (node) => fieldsOf(node, key, keys, mistakes)) ?? [];

  const coefficients = (kind: 'area' | 'energy'): CostModel['area'] => {
    const known = base && Object.keys(base[kind]);
    const keys: Keys = known ? { read: (written) => readOneOf(`${kind} coefficient`, written, known) } : anyKey;
    return {
      ...base?.[kind],
      ...readEach(fieldsUnder(kind, keys), mistakes, (field) => readCoefficient(field, context)),
    };
  };
  return {
    name: top.read('name', readName) ?? stemOf(file),
    area: coefficients('area'),
    energy: coefficients('energy'),
    parts: { ...base?.parts, ...readEach(fieldsUnder('parts', anyKey), mistakes, (field) => readPart(field, context)) },
  };
}
