import { InputError } from '../../core-sim/input-error.ts';
import { findParameterName } from '../../core-sim/machine/parameters.ts';
import { loadCosts } from '../costs/load-costs.ts';
import { decodeText } from '../files/decode-text.ts';
import { type FileSource, stemOf } from '../files/file-source.ts';
import { mentionsIn } from '../machines/ignored-parameters.ts';
import { defaultPreset } from '../machines/load-machine.ts';
import { checkOwnNames } from '../machines/own-names.ts';
import { readMaxInstructions } from '../programs/run-options.ts';
import { mistakeAt, Mistakes } from '../yaml/mistakes.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { MOST_YAML_BYTES, parseYaml } from '../yaml/parse-yaml.ts';
import {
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
import { readDimensions } from './dimensions.ts';
import { sweepKeys } from './keys.ts';
import { MachineChoices } from './machine-choices.ts';
import { readAxes, readMachineAxis, readSet } from './read-axes.ts';
import { readCondition, readExclusion } from './read-filters.ts';
import { readKernels } from './read-kernels.ts';
import { readBaseline, readInclusion } from './read-points.ts';
import { readSearch } from './read-search.ts';
import type { SweepFile } from './sweep-file.ts';

const SMALLEST_SWEEP = '"kernels: [gemm]"';

const topKeys: Keys<(typeof sweepKeys)[number]> = {
  read(written) {
    if (IGNORED_KEY.test(written)) return undefined;
    if (findParameterName(written)) throw new InputError(`${written} is a parameter: put it under sweep or set`);
    return keysFrom(sweepKeys).read(written);
  },
};

function readSweep(
  root: YamlNode,
  sweepPath: string,
  files: FileSource,
  mistakes: Mistakes,
): Omit<SweepFile, 'path' | 'source'> {
  if (root.kind === 'empty') throw mistakeAt(root.place, `the file is empty; the smallest sweep is ${SMALLEST_SWEEP}`);
  if (root.kind !== 'mapping') throw wrongShape(root, 'a sweep file', `a mapping such as ${SMALLEST_SWEEP}`);
  const top = new Section(root, 'a sweep file', topKeys, mistakes);
  if (top.isSound && !top.get('kernels')) mistakes.add(root.place, `a sweep needs kernels, as in ${SMALLEST_SWEEP}`);

  const maxInstructions = top.read('maxInstructions', (node) => readMaxInstructions(writtenValue(node)));
  const kernels = top.read('kernels', (node) => readKernels(node, { files, sweepPath, maxInstructions, mistakes }));

  const machines = new MachineChoices(files, sweepPath);
  const named = top.read('machine', (node) => readMachineAxis(node, machines, mistakes));
  const swept = top.read('sweep', (node) => readAxes(node, machines, mistakes)) ?? [];
  const axes = named && top.get('machine')?.kind === 'list' ? [named, ...swept] : swept;
  const xlens = kernels?.flatMap(({ variants }) => variants.map(({ xlen }) => xlen));
  if (machines.byLabel.size === 0) machines.add(defaultPreset(xlens ?? []));

  // These two may bring more machines, which the filters can then name.
  const context = { machines, kernels, mistakes };
  const include = mistakes.attemptEach(itemsOf(top.get('include')), (node) => readInclusion(node, context));
  const baseline = top.read('baseline', (node) => readBaseline(node, context));
  // A machine that could not be read may define what the sweep names.
  if (mistakes.count === 0) {
    const sections = (['set', 'sweep', 'include', 'exclude', 'baseline'] as const).map((key) => top.get(key));
    checkOwnNames(sections, machines.ownInstructions(), mistakes);
  }

  return {
    name: top.read('name', readName) ?? stemOf(sweepPath),
    description: top.read('description', readText),
    machines: machines.byLabel,
    machineSpellings: machines.spellings,
    set: top.read('set', (node) => readSet(node, axes, mistakes)) ?? {},
    mentions: [top.get('baseline'), ...itemsOf(top.get('include')), top.get('set'), top.get('sweep')].flatMap(
      mentionsIn,
    ),
    axisNames: axes.map(({ name }) => name),
    grid: { value: readDimensions(axes, top.get('together'), mistakes), place: (top.get('sweep') ?? root).place },
    where: {
      value: mistakes.attemptEach(itemsOf(top.get('where')), (node) => readCondition(node, context)),
      place: (top.get('where') ?? top.get('exclude') ?? root).place,
    },
    exclude: mistakes.attemptEach(itemsOf(top.get('exclude')), (node) => readExclusion(node, context)),
    include,
    kernels: kernels ?? [],
    baseline,
    search: top.read('search', (node) => readSearch(node, context)),
    costs: top.read('costs', (node, key) => loadCosts(readText(node, key), files, sweepPath)),
  };
}

/** Reads a sweep file and every file that it names. Throws an InputError with the mistakes that it finds. */
export function readSweepFile(written: string, files: FileSource): SweepFile {
  const file = files.read(written, { mostBytes: MOST_YAML_BYTES });
  const { path } = file;
  const source = decodeText(file);
  const mistakes = new Mistakes();
  return {
    path,
    source,
    ...mistakes.settle({ file: path }, () => readSweep(parseYaml(path, source), path, files, mistakes)),
  };
}
