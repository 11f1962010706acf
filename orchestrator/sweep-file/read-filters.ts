// `where` and `exclude`: which points of the grid are dropped.
import { compileCondition, type Condition, type Quantity } from '../../core-sim/expression/condition.ts';
import { ExpressionError } from '../../core-sim/expression/expression.ts';
import { InputError } from '../../core-sim/input-error.ts';
import { suites } from '../../core-sim/kernels/catalogue.ts';
import { parameters, readParameterValue } from '../../core-sim/machine/parameters.ts';
import { matchName } from '../../core-sim/names.ts';
import type { SettingValue } from '../../core-sim/setting.ts';
import { parameterKeys } from '../machines/read-parameters.ts';
import { valueOn } from '../machines/shorthands.ts';
import { MACHINE_AXIS } from '../plan/plan.ts';
import { mistakeAt } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { type Field, fieldsOf, itemsOf, readText, scalarOf } from '../yaml/read-nodes.ts';
import type { MachineChoices } from './machine-choices.ts';
import { readParameterValues } from './read-axes.ts';
import { KERNEL_KEY, readSweptName, refuseEmpty, type SweepContext, VARIANT_KEY } from './read-points.ts';
import type { Design, Exclusion } from './sweep-file.ts';

function parameterQuantity(name: string): Quantity<Design> {
  const of = ({ machine }: Design): SettingValue => valueOn(machine, name);
  const { type } = parameters[name];
  if (type === 'integer' || type === 'number') return { type: 'number', of };
  return { type: type === 'switch' ? type : 'text', of, readValue: (written) => readParameterValue(name, written) };
}

function machineQuantity(machines: MachineChoices): Quantity<Design> {
  const labels = [...machines.byLabel.keys()];
  return { type: 'text', of: ({ base }) => labels[base], readValue: (written) => machines.labelOf(written) };
}

export function readCondition(node: YamlNode, { machines }: SweepContext): Condition<Design> {
  const { text, placeAt } = scalarOf(node, 'a condition');
  const quantities = Object.fromEntries(Object.keys(parameters).map((name) => [name, parameterQuantity(name)]));
  quantities[MACHINE_AXIS] = machineQuantity(machines);
  try {
    return compileCondition(text, { noun: 'parameter', quantities });
  } catch (error) {
    throw error instanceof ExpressionError ? mistakeAt(placeAt(error.offset), error.message) : error;
  }
}

function readEach<Value>({ name, value }: Field, read: (node: YamlNode) => Value, { mistakes }: SweepContext): Value[] {
  const items = itemsOf(value);
  if (items.length === 0) throw new InputError(`${name} has no values; give one or a list`);
  return mistakes.attemptEach(items, read);
}

/** An axis matches by its value as written, so that `auto` is not taken for the number that it comes to. */
function readMatch(field: Field, context: SweepContext): Condition<Design> {
  const { name } = field;
  const { machines, mistakes } = context;
  const isMachine = name === MACHINE_AXIS;
  const { of } = isMachine ? machineQuantity(machines) : parameterQuantity(name);
  const values = new Set<SettingValue>(
    isMachine
      ? readEach(field, (node) => machines.labelOf(readText(node, name)), context)
      : readParameterValues(field, mistakes),
  );
  return (design) => values.has(design.parameters[name] ?? of(design));
}

/** A suite that the sweep runs stands for its kernels. */
function readExcludedNames(node: YamlNode, key: string, context: SweepContext): readonly string[] {
  const swept = key === KERNEL_KEY ? (context.kernels ?? []).flatMap(({ suite }) => suite ?? []) : [];
  const suite = matchName(readText(node, key), swept);
  return suite === undefined ? [readSweptName(node, key, context)] : suites[suite];
}

export function readExclusion(node: YamlNode, context: SweepContext): Exclusion {
  const { mistakes } = context;
  const what = 'an entry of exclude';
  refuseEmpty(node, what);
  const fields = fieldsOf(node, what, parameterKeys([MACHINE_AXIS, KERNEL_KEY, VARIANT_KEY]), mistakes);
  const [kernels, variants] = [KERNEL_KEY, VARIANT_KEY].map((key) => {
    const field = fields.find(({ name }) => name === key);
    return (
      field &&
      mistakes.attempt(field.place, () =>
        readEach(field, (item) => readExcludedNames(item, key, context), context).flat(),
      )
    );
  });
  const ofDesigns = fields.filter(({ name }) => name !== KERNEL_KEY && name !== VARIANT_KEY);
  const conditions = mistakes.attemptEach(ofDesigns, (field) => readMatch(field, context));
  return { matches: (design) => conditions.every((holds) => holds(design)), kernels, variants };
}
