// A kernel entry that names the user's own files: its variants, how each is compiled, and its macros.
import { InputError } from '../../core-sim/input-error.ts';
import { foldName } from '../../core-sim/names.ts';
import type { NumberSetting, SettingValue } from '../../core-sim/setting.ts';
import type { FileSource } from '../files/file-source.ts';
import { readCompilerName } from '../programs/compile/find-compiler.ts';
import { readFlags, readMacroName } from '../programs/compile/flags.ts';
import { isCompilable, readProgram } from '../programs/read-program.ts';
import type { BuildOptions } from '../programs/user-program.ts';
import { mistakeAt, type Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { fieldsOf, itemsOf, keysFrom, readName, readText, Section } from '../yaml/read-nodes.ts';
import { dimensionOf } from './dimensions.ts';
import { fileKeys, type kernelKeys } from './keys.ts';
import { readValues } from './read-values.ts';
import type { Dimension, EntryVariant, KernelEntry } from './sweep-file.ts';

/** The variant of a kernel that is one file. */
const ONLY_VARIANT = 'default';

/** A macro may be any text. This lets it take a range as well. */
const ANY_NUMBER: NumberSetting = { type: 'number', default: 0, min: -Infinity, max: Infinity, unit: '', meaning: '' };

export type KernelSection = Section<(typeof kernelKeys)[number]>;

export interface FileContext {
  readonly files: FileSource;
  readonly sweepPath: string;
  readonly mistakes: Mistakes;
}

/** One way to compile. It has a label if it is one of a list. */
interface Build extends BuildOptions {
  readonly label?: string;
}

interface WrittenVariant {
  readonly name?: string;
  readonly file: YamlNode;
  readonly builds: readonly Build[];
}

function readMacroValue(name: string, written: unknown): SettingValue {
  if (typeof written === 'number') return written;
  if (typeof written !== 'string' || written === '') throw new InputError(`${name} must be a number or text`);
  // `1.0` and `010` mean other things in C than the numbers that they spell here.
  return String(Number(written)) === written && Number.isFinite(Number(written)) ? Number(written) : written;
}

function readMacros(node: YamlNode, mistakes: Mistakes): Dimension[] {
  return mistakes.attemptEach(fieldsOf(node, 'with', { read: readMacroName }, mistakes), ({ name, value }) => {
    const read = (written: unknown): SettingValue => readMacroValue(name, written);
    return dimensionOf([{ name, values: readValues(value, { name, setting: ANY_NUMBER, read }, mistakes) }]);
  });
}

function readFlagChoices(node: YamlNode, mistakes: Mistakes): Build[] {
  const items = itemsOf(node);
  if (items.length === 0) throw new InputError('flags is empty; leave it out for -O2');
  return mistakes.attemptEach(items, (item) =>
    items.length === 1
      ? { flags: readFlags(readText(item, 'flags')) }
      : { flags: readFlags(readName(item, 'flags')), label: readName(item, 'flags') },
  );
}

function readBuilds<Other extends string>(
  section: Section<(typeof fileKeys)[number] | Other>,
  mistakes: Mistakes,
): Build[] {
  const compiler = section.read('compiler', (node) => readCompilerName(readText(node, 'compiler')));
  const link = mistakes.attemptEach(itemsOf(section.get('link')), (node) => readText(node, 'a file to link'));
  const choices = section.read('flags', (node) => readFlagChoices(node, mistakes)) ?? [{}];
  return choices.map((choice) => ({ ...choice, compiler, link }));
}

function readVariants(node: YamlNode, mistakes: Mistakes): WrittenVariant[] {
  const fields = fieldsOf(node, 'variants', { read: (name) => name, meaningOf: foldName }, mistakes);
  if (fields.length === 0) throw mistakeAt(node.place, 'variants is empty; name a file for each, as in { rvv: fir.s }');
  return mistakes.attemptEach(fields, ({ key, value }) => {
    const name = readName(key, 'a variant');
    if (value.kind !== 'mapping') return { name, file: value, builds: [{}] };
    const section = new Section(value, 'a variant', keysFrom(fileKeys), mistakes);
    const file = section.get('file');
    if (!file && section.isSound) throw new InputError(`variant ${name} needs a file`);
    return file && { name, file, builds: readBuilds(section, mistakes) };
  });
}

const joinWords = (...words: (string | undefined)[]): string => words.filter(Boolean).join(' ');

/** A variant's flags and files come after its entry's, and its compiler wins. */
function combine(shared: Build, own: Build): Build {
  return {
    label: joinWords(shared.label, own.label),
    flags: (shared.flags ?? own.flags) && [...(shared.flags ?? []), ...(own.flags ?? [])],
    compiler: own.compiler ?? shared.compiler,
    link: [...(shared.link ?? []), ...(own.link ?? [])],
  };
}

export function readOwnPrograms(
  entry: KernelSection,
  { files, sweepPath, mistakes }: FileContext,
): Pick<KernelEntry, 'variants' | 'dimensions'> {
  const dimensions = entry.read('with', (node) => readMacros(node, mistakes)) ?? [];
  const always = { measure: entry.read('measure', readText), ...(dimensions.length > 0 && { flags: [] }) };
  const shared = readBuilds(entry, mistakes).map((build) => ({ ...always, ...build }));
  const written: WrittenVariant[] =
    entry.read('file', (file) => [{ file, builds: [{}] }]) ??
    entry.read('variants', (node) => readVariants(node, mistakes)) ??
    [];

  function variantsOf({ name, file, builds }: WrittenVariant): EntryVariant[] {
    const path = readText(file, 'a file');
    // An entry's flags pass over assembly that stands beside C. Its macros cannot, or the variants would do other work.
    const isPassedOver =
      written.length > 1 && dimensions.length === 0 && !isCompilable(path, combine(shared[0] ?? {}, builds[0] ?? {}));
    const combined = (isPassedOver ? [{}] : shared).flatMap((outer) => builds.map((own) => combine(outer, own)));
    return combined.map(({ label, ...build }) => {
      const { xlen, sourceFor } = readProgram(path, files, sweepPath, { ...build, measure: always.measure });
      const programFor: EntryVariant['programFor'] = (values, target) => sourceFor(target, values);
      const told = build.flags?.length || build.compiler || build.link?.length ? build : undefined;
      return { name: joinWords(name, label) || ONLY_VARIANT, wanted: 'listed', xlen, build: told, programFor };
    });
  }
  return {
    variants: written.flatMap((each) => mistakes.attempt(each.file.place, () => variantsOf(each)) ?? []),
    dimensions,
  };
}
