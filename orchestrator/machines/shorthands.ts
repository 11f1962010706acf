// A shorthand and the parameter that it stands for are two spellings of one choice.
import { AUTO, type Machine, parameterNamed, shorthands, targetOf } from '../../core-sim/machine/parameters.ts';
import type { Settings, SettingValue } from '../../core-sim/setting.ts';

/** `name: value` said with `into`, another name for the same choice. Undefined if a shorthand cannot say it. */
export function respell(name: string, value: SettingValue, into: string): SettingValue | undefined {
  const meant = name === targetOf(name) ? value : shorthands[name].expand(value);
  return into === targetOf(into) ? meant : [false, true].find((each) => shorthands[into].expand(each) === meant);
}

/** A parameter's value on a resolved machine. A shorthand is on only where its parameter has just that value. */
export function valueOn(machine: Machine, name: string): SettingValue {
  const target = targetOf(name) as keyof Machine;
  return respell(target, machine[target], name) ?? false;
}

/** The value that layers of settings give `name`, with `auto` left as it is. */
export function valueIn(layers: readonly Settings[], name: string): SettingValue | undefined {
  const target = targetOf(name);
  const [written, value] = layers
    .flatMap(Object.entries<SettingValue>)
    .findLast(([each]) => targetOf(each) === target) ?? [
    target,
    parameterNamed(target).auto ? AUTO : parameterNamed(target).default,
  ];
  return respell(written, value, name);
}
