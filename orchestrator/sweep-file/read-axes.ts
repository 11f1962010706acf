// `machine`, `set` and `sweep`: what the grid of designs is made from.
import { InputError } from '../../core-sim/input-error.ts';
import { parameterNamed, readParameterValue, targetOf } from '../../core-sim/machine/parameters.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';
import { parameterKeys, readParameters } from '../machines/read-parameters.ts';
import { MACHINE_AXIS } from '../plan/plan.ts';
import { mistakeAt, type Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { type Field, fieldsOf, itemsOf, readText } from '../yaml/read-nodes.ts';
import type { MachineChoices } from './machine-choices.ts';
import { readValues } from './read-values.ts';
import type { WrittenAxis } from './sweep-file.ts';

export function readMachineAxis(node: YamlNode, machines: MachineChoices, mistakes: Mistakes): WrittenAxis {
  const items = itemsOf(node);
  if (items.length === 0) throw new InputError('machine has no values; name a preset or a machine file');
  const values = mistakes.attemptEach(items, (item) => machines.add(readText(item, 'a machine')));
  return { name: MACHINE_AXIS, values: values.length === items.length ? values : [] };
}

export function readParameterValues({ name, value }: Field, mistakes: Mistakes): SettingValue[] {
  const read = (written: unknown): SettingValue => readParameterValue(name, written);
  return readValues(value, { name, setting: parameterNamed(name), read }, mistakes);
}

export function readAxes(node: YamlNode, machines: MachineChoices, mistakes: Mistakes): WrittenAxis[] {
  const hasMachine = machines.byLabel.size > 0;
  return fieldsOf(node, 'sweep', parameterKeys([MACHINE_AXIS]), mistakes).map((field) => {
    const axis = mistakes.attempt(field.place, () => {
      if (field.name !== MACHINE_AXIS) return { name: field.name, values: readParameterValues(field, mistakes) };
      if (hasMachine) throw mistakeAt(field.key.place, 'machine is already given at the top of the file; keep one');
      return readMachineAxis(field.value, machines, mistakes);
    });
    return axis ?? { name: field.name, values: [] };
  });
}

export function readSet(node: YamlNode, axes: readonly WrittenAxis[], mistakes: Mistakes): Settings {
  const fields = mistakes.attemptEach(fieldsOf(node, 'set', parameterKeys(), mistakes), (field) => {
    const { name, key, value } = field;
    const axis = axes.find((each) => targetOf(each.name) === targetOf(name));
    if (axis) throw mistakeAt(key.place, `${name} is fixed under set, but ${axis.name} is also swept; keep one`);
    if (value.kind === 'list')
      throw new InputError(`set takes one value for ${name}; to try several, move it under sweep`);
    return field;
  });
  return readParameters(fields, mistakes);
}
