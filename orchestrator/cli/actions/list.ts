import { allKernels, resolveKernelValues, suites } from '../../../core-sim/kernels/catalogue.ts';
import { kernelWork } from '../../../core-sim/kernels/work.ts';
import { parameterGroups, parameterNamed, readParameterName } from '../../../core-sim/machine/parameters.ts';
import { resolveMachine } from '../../../core-sim/machine/resolve.ts';
import { readOneOf } from '../../../core-sim/names.ts';
import { splitOwnName } from '../../../core-sim/own-instructions/fields.ts';
import { causeMeanings, causeNames } from '../../../core-sim/timing/causes.ts';
import { diskFiles } from '../../files/disk-files.ts';
import { describeSettings, type SettingDescription } from '../../machines/describe-parameters.ts';
import { loadMachineDefinition, loadPresets } from '../../machines/load-machine.ts';
import { findKernels, suiteOf, variantNames } from '../../programs/built-in.ts';
import { formatCount, formatValue } from '../../terminal/format.ts';
import { print, printJson } from '../../terminal/print.ts';
import { printable } from '../../terminal/printable.ts';
import { formatTable } from '../../terminal/table.ts';
import { wrap } from '../../terminal/wrap.ts';

export interface ListOptions {
  readonly json?: boolean;
}

/** One thing listed, for programs and for people. */
interface Item {
  readonly data: { readonly name: string };
  readonly lines: readonly string[];
}

const INDENT = 4;

function settingLines(
  { name, default: value, unit, values, meaning, needs }: SettingDescription,
  indent = 0,
): string[] {
  const heading = `${name}${unit ? ` (${unit})` : ''} = ${formatValue(value)}`;
  const condition = needs ? ` Matters only if ${needs}.` : '';
  return [' '.repeat(indent) + heading, ...wrap(`${meaning} Takes ${values}.${condition}`, indent + INDENT)];
}

function listKernels(only?: string): Item[] {
  return (only === undefined ? allKernels() : findKernels(only).kernels).map((kernel) => {
    const { name, description } = kernel;
    const suite = suiteOf(kernel);
    const work = kernelWork({ kernel: name, with: resolveKernelValues(kernel, {}) });
    const data = {
      name,
      description,
      suite,
      variants: variantNames(kernel),
      parameters: describeSettings(kernel.parameters),
      work,
    };
    const lines = [
      `${name} (${data.variants.join(', ')})${suite ? `, in the suite ${suite}` : ''}`,
      ...wrap(description, INDENT),
      ...wrap(`By default, ${formatCount(work.operations)} operations on ${formatCount(work.bytes)} bytes.`, INDENT),
      ...data.parameters.flatMap((parameter) => settingLines(parameter, INDENT)),
    ];
    return { data, lines };
  });
}

function listSuites(only?: string): Item[] {
  const names = Object.keys(suites);
  return (only === undefined ? names : [readOneOf('suite', only, names)]).map((name) => ({
    data: { name, kernels: suites[name] },
    lines: [name, ...wrap(suites[name].join(', '), INDENT)],
  }));
}

function listMachines(only?: string): Item[] {
  const machines = only === undefined ? loadPresets() : [loadMachineDefinition(only, diskFiles)];
  return machines.map(({ name, description, evidence, sources, layers }) => {
    const parameters = resolveMachine(...layers);
    const values = Object.entries(parameters).map(([parameter, value]) => [parameter, formatValue(value)]);
    const details = [
      ...sources.flatMap((source) => wrap(`Source: ${source}`, INDENT)),
      '',
      ...formatTable(values, { indent: INDENT }),
    ];
    const lines = [
      `${printable(name)} (${evidence.kind})`,
      ...wrap(`${description ?? ''} ${evidence.summary}`, INDENT),
      ...(only === undefined ? [] : details),
    ];
    return { data: { name, description, evidence, sources, parameters }, lines };
  });
}

function listParameters(only?: string): Item[] {
  const wanted = only && readParameterName(only);
  const own = wanted && splitOwnName(wanted) ? { 'Your own instructions': { [wanted]: parameterNamed(wanted) } } : {};
  return Object.entries({ ...parameterGroups, ...own })
    .flatMap(([group, table]) =>
      describeSettings(table).map((each) => ({ data: { ...each, group }, lines: settingLines(each) })),
    )
    .filter(({ data }) => !wanted || data.name === wanted);
}

function listStalls(only?: string): Item[] {
  return (only === undefined ? causeNames : [readOneOf('cause', only, causeNames)]).map((name) => {
    const meaning = causeMeanings[name];
    return { data: { name, meaning }, lines: [name, ...wrap(meaning, INDENT)] };
  });
}

const lists = {
  kernels: listKernels,
  suites: listSuites,
  machines: listMachines,
  parameters: listParameters,
  stalls: listStalls,
};

export async function list(what: string, name: string | undefined, { json }: ListOptions): Promise<void> {
  const items = lists[readOneOf('list', what, Object.keys(lists) as (keyof typeof lists)[])](name);
  await (json ? printJson(items.map(({ data }) => data)) : print(items.flatMap(({ lines }) => lines)));
}
