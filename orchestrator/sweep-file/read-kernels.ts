// `kernels`: built-in kernels, and users' own programs.
import { InputError } from '../../core-sim/input-error.ts';
import { readSetting } from '../../core-sim/setting.ts';
import type { Expectation } from '../../core-sim/workload.ts';
import { looksLikePath, resolvePath, stemOf } from '../files/file-source.ts';
import { readExitCode, readMaxInstructions } from '../programs/run-options.ts';
import type { Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import {
  itemsOf,
  keysFrom,
  readName,
  readText,
  scalarOf,
  Section,
  writtenValue,
  wrongShape,
} from '../yaml/read-nodes.ts';
import { expectKeys, fileKeys, kernelKeys } from './keys.ts';
import { readBuiltIn } from './read-built-in.ts';
import { type FileContext, type KernelSection, readOwnPrograms } from './read-own-programs.ts';
import type { KernelEntry } from './sweep-file.ts';
import { kernelWeight } from './weight.ts';

/** An entry without its options. `path` is set if its name was taken from that file's. */
type Programs = Omit<KernelEntry, 'place' | 'options'> & { readonly path?: string };

export interface KernelContext extends FileContext {
  /** For the entries that give none. */
  readonly maxInstructions?: number;
}

function readPrograms(entry: KernelSection, context: KernelContext): Programs[] {
  const [name, file, variants] = (['name', 'file', 'variants'] as const).map((key) => entry.get(key));
  const { mistakes } = context;
  if (!name && !file) {
    if (!entry.isSound) return [];
    throw new InputError('a kernel needs a name or a file');
  }
  if (!file && variants?.kind !== 'mapping') {
    for (const key of fileKeys) {
      entry.read(key, (node) => mistakes.add(node.place, `${key} is for your own C files, not a built-in kernel`));
    }
    return entry.read('name', (node) => readBuiltIn(readText(node, 'name'), entry, mistakes)) ?? [];
  }

  if (file && variants) mistakes.add(variants.place, 'give one file, or variants with a file for each, not both');
  const path = entry.read('file', readText) ?? '';
  const own: Programs = {
    name: entry.read('name', readName) ?? stemOf(path),
    path: name ? undefined : resolvePath(path),
    ...readOwnPrograms(entry, context),
    resolve: (values) => values,
  };
  return [own];
}

function readExpectation(node: YamlNode, mistakes: Mistakes): Expectation | undefined {
  const expect = new Section(node, 'expect', keysFrom(expectKeys), mistakes);
  const exitCode = expect.read('exitCode', (value) => readExitCode(writtenValue(value)));
  const stdout = expect.read('stdout', (value, key) => scalarOf(value, key).text);
  return exitCode === undefined && stdout === undefined ? undefined : { exitCode, stdout };
}

/** A bare word is short for `name: word`, and a bare path for `file: path`. */
function asMapping(node: YamlNode): YamlNode {
  if (node.kind === 'mapping') return node;
  if (node.kind !== 'scalar') throw wrongShape(node, 'a kernel', 'a name, a path or a mapping');
  const key = { ...node, text: looksLikePath(node.text) ? 'file' : 'name' };
  return { kind: 'mapping', place: node.place, entries: [{ key, value: node }] };
}

function readEntry(node: YamlNode, context: KernelContext): (KernelEntry & Programs)[] {
  const { mistakes } = context;
  const entry = new Section(asMapping(node), 'a kernel', keysFrom(kernelKeys), mistakes);
  const options = {
    measure: entry.read('measure', readText),
    expect: entry.read('expect', (value) => readExpectation(value, mistakes)),
    maxInstructions:
      entry.read('maxInstructions', (value) => readMaxInstructions(writtenValue(value))) ?? context.maxInstructions,
  };
  const weight = entry.read('weight', (value) => Number(readSetting('weight', kernelWeight, writtenValue(value))));
  return readPrograms(entry, context).map((programs) => ({ ...programs, place: node.place, weight, options }));
}

/** Undefined if any is mistaken. A file goes by its name without folder and ending, unless another kernel does. */
export function readKernels(node: YamlNode, context: KernelContext): KernelEntry[] | undefined {
  const items = itemsOf(node);
  if (items.length === 0) throw new InputError('kernels is empty; name at least one, as in [gemm]');
  const before = context.mistakes.count;
  const entries = context.mistakes.attemptEach(items, (item) => readEntry(item, context)).flat();
  if (context.mistakes.count > before) return undefined;
  return entries.map(({ path, ...entry }) =>
    path !== undefined && entries.some((other) => other.name === entry.name && other.path !== path)
      ? { ...entry, name: path }
      : entry,
  );
}
