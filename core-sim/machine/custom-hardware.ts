// What the custom extensions in a machine's ISA add to it.
import { customExtensions, customParameters, type NamedExtension } from '../extensions/custom-extension.ts';
import { parseIsa } from '../isa/isa-string.ts';
import { VECTOR_REGISTERS } from '../isa/vector/legality.ts';
import type { Settings } from '../setting.ts';
import type { Parameter } from './parameter.ts';
import type { Machine } from './parameters.ts';
import { parseVectorPipes, type PipeUnit } from './vector-pipes.ts';

/** Planning asks for every design, and nearly always about the same ISA. */
let latest: { readonly isa: string; readonly extensions: readonly NamedExtension[] } | undefined;

export function customExtensionsOf({ isa }: Machine): readonly NamedExtension[] {
  if (latest?.isa !== isa)
    latest = { isa, extensions: customExtensions.filter(({ name }) => parseIsa(isa).extensions.has(name)) };
  return latest.extensions;
}

/** A parameter of an extension does nothing on a machine that lacks the extension. */
export function applies({ extension }: Parameter, machine: Machine): boolean {
  return extension === undefined || customExtensionsOf(machine).some(({ name }) => name === extension);
}

/** The values of those of its extensions' parameters that can change what a program does. */
export function executionSettingsOf(machine: Machine): Settings {
  const values: Settings = machine;
  const rows = customExtensionsOf(machine).flatMap(({ name }) => Object.entries(customParameters[name] ?? {}));
  return Object.fromEntries(rows.flatMap(([name, row]) => (row.affects === 'execution' ? [[name, values[name]]] : [])));
}

/** Those of `vectorPipes`, and then one for each unit of an extension. */
export function allPipesOf(machine: Machine): (readonly PipeUnit[])[] {
  const own = customExtensionsOf(machine).flatMap(({ units = {} }) => Object.keys(units));
  return [...parseVectorPipes(machine.vectorPipes), ...own.map((unit) => [unit])];
}

/** Timing numbers the vector registers, and then those of each extension. This is how many come before `extension`'s. */
export function registersBefore(extension: string | undefined, machine: Machine): number {
  let count = VECTOR_REGISTERS;
  for (const each of customExtensionsOf(machine)) {
    if (each.name === extension) break;
    count += each.registers?.(machine) ?? 0;
  }
  return count;
}

export function timedRegistersOf(machine: Machine): number {
  return registersBefore(undefined, machine);
}
