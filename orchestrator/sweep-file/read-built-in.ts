// An entry of `kernels` that names a built-in kernel, or a suite of them.
import { InputError } from '../../core-sim/input-error.ts';
import { defaultsToSuit, resolveKernelValues } from '../../core-sim/kernels/catalogue.ts';
import type { Kernel } from '../../core-sim/kernels/kernel.ts';
import { readOneOf } from '../../core-sim/names.ts';
import { readSetting, type SettingValue } from '../../core-sim/setting.ts';
import { findKernels, variantNames } from '../programs/built-in.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { type Field, fieldsOf, itemsOf, readText } from '../yaml/read-nodes.ts';
import { dimensionOf } from './dimensions.ts';
import type { KernelSection } from './read-own-programs.ts';
import { readValues } from './read-values.ts';
import type { Dimension, EntryVariant, KernelEntry } from './sweep-file.ts';

/** `label` is the parameter's name in messages. */
function readAxis({ name, value }: Field, label: string, kernel: Kernel, mistakes: Mistakes): Dimension {
  const setting = kernel.parameters[name];
  const read = (written: unknown): SettingValue => readSetting(label, setting, written);
  return dimensionOf([{ name, values: readValues(value, { name: label, setting, read }, mistakes) }]);
}

function readListedVariants(node: YamlNode, read: (written: string) => string, mistakes: Mistakes): string[] {
  const items = itemsOf(node);
  if (items.length === 0) throw new InputError('variants is empty; leave it out to run them all');
  return mistakes.attemptEach(items, (item) => read(readText(item, 'a variant')));
}

function entryVariants(kernel: Kernel, listed: readonly string[] | undefined): EntryVariant[] {
  const own = variantNames(kernel);
  return [...new Set([...(listed ?? []).filter((name) => own.includes(name)), ...own])].map((name) => ({
    name,
    wanted: listed ? (listed.includes(name) ? 'listed' : 'no') : 'implied',
    programFor: (values) => ({ kind: 'kernel', kernel: kernel.name, variant: name, with: values }),
  }));
}

/** One for each kernel. In a suite, a variant or a parameter applies to the kernels that have it. */
export function readBuiltIn(
  written: string,
  entry: KernelSection,
  mistakes: Mistakes,
): Omit<KernelEntry, 'place' | 'options'>[] {
  const { suite, kernels } = findKernels(written);
  const readerOf = (what: string, namesOf: (kernel: Kernel) => string[]) => (name: string) =>
    readOneOf(`${suite ?? kernels[0].name} ${what}`, name, [...new Set(kernels.flatMap(namesOf))]);
  const readParameter = readerOf('parameter', ({ parameters }) => Object.keys(parameters));
  const listed = entry.read('variants', (node) =>
    readListedVariants(node, readerOf('variant', variantNames), mistakes),
  );
  const fields = entry.read('with', (node) => fieldsOf(node, 'with', { read: readParameter }, mistakes)) ?? [];

  return kernels.map((kernel) => ({
    name: kernel.name,
    suite,
    variants: entryVariants(kernel, listed),
    dimensions: mistakes.attemptEach(
      fields.filter(({ name }) => Object.hasOwn(kernel.parameters, name)),
      (field) => readAxis(field, suite ? `${kernel.name} ${field.name}` : field.name, kernel, mistakes),
    ),
    defaultsFor: (extensions) => defaultsToSuit(kernel, listed ?? extensions),
    resolve: (given) => resolveKernelValues(kernel, given),
  }));
}
