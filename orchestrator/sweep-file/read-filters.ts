// `where` and `exclude`: which points of the grid are dropped.
import { ExpressionError } from '../../core-sim/expression/expression.ts';
import { InputError } from '../../core-sim/input-error.ts';
import { suites } from '../../core-sim/kernels/catalogue.ts';
import { matchName } from '../../core-sim/names.ts';
import type { SettingValue } from '../../core-sim/setting.ts';
import { parameterKeys } from '../machines/read-parameters.ts';
import { compileWhere, type Exclusion } from '../plan/filters.ts';
import { MACHINE_AXIS } from '../plan/plan.ts';
import { mistakeAt } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { type Field, fieldsOf, itemsOf, readText, scalarOf } from '../yaml/read-nodes.ts';
import { readParameterValues } from './read-axes.ts';
import { KERNEL_KEY, readSweptName, refuseEmpty, type SweepContext, VARIANT_KEY } from './read-points.ts';

/** Gives a mistake that `compile` finds its place in the file. */
export function readExpression<Value>(node: YamlNode, compile: (text: string) => Value): Value {
  const { text, placeAt } = scalarOf(node, 'a condition');
  try {
    return compile(text);
  } catch (error) {
    throw error instanceof ExpressionError ? mistakeAt(placeAt(error.offset), error.message) : error;
  }
}

export function readCondition(node: YamlNode, { machines }: SweepContext): string {
  return readExpression(node, (text) => {
    compileWhere(text, machines);
    return text;
  });
}

function readEach<Value>({ name, value }: Field, read: (node: YamlNode) => Value, { mistakes }: SweepContext): Value[] {
  const items = itemsOf(value);
  if (items.length === 0) throw new InputError(`${name} has no values; give one or a list`);
  return mistakes.attemptEach(items, read);
}

function readMatched(field: Field, context: SweepContext): SettingValue[] {
  const { machines, mistakes } = context;
  if (field.name !== MACHINE_AXIS) return readParameterValues(field, mistakes);
  return readEach(field, (node) => machines.labelOf(readText(node, field.name)), context);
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
  const values = mistakes.attemptEach(ofDesigns, (field) => [field.name, readMatched(field, context)] as const);
  return { values: Object.fromEntries(values), kernels, variants };
}
