// From a preset's name or a machine file's path to the settings that it stands for.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../core-sim/input-error.ts';
import type { Xlen } from '../../core-sim/isa/isa-string.ts';
import { resolveMachine } from '../../core-sim/machine/resolve.ts';
import { readOneOf } from '../../core-sim/names.ts';
import type { Settings } from '../../core-sim/setting.ts';
import { decodeText } from '../files/decode-text.ts';
import { diskFiles } from '../files/disk-files.ts';
import { type FileSource, looksLikePath, stemOf, type UserFile } from '../files/file-source.ts';
import { packageRoot } from '../package-root.ts';
import { Mistakes } from '../yaml/mistakes.ts';
import { MOST_YAML_BYTES } from '../yaml/parse-yaml.ts';
import { type Evidence, unprovenEvidence } from './evidence.ts';
import { type Mention, mentionOf } from './ignored-parameters.ts';
import { readMachineFile } from './machine-file.ts';
import { layerOf } from './own-layer.ts';

const MOST_EXTENDS = 32;

const PRESET_FOLDER = path.join(packageRoot, 'configs/machines');

export interface MachineDefinition {
  readonly name: string;
  /** The file that it was read from. */
  readonly path: string;
  readonly description?: string;
  readonly evidence: Evidence;
  readonly sources: readonly string[];
  /** What each file of the `extend` chain sets, the furthest first, as resolveMachine takes them. */
  readonly layers: readonly Settings[];
  /** The parameters that the user's own files in that chain set. */
  readonly mentions: readonly Mention[];
}

export function presetNames(): string[] {
  return readdirSync(PRESET_FOLDER)
    .filter((file) => file.endsWith('.yaml'))
    .map(stemOf)
    .sort();
}

/** The preset for programs that name no machine. Only an ELF has an XLEN of its own. */
export function defaultPreset(xlens: readonly (Xlen | undefined)[]): string {
  return xlens.includes(64) && !xlens.includes(32) ? 'generic64' : 'generic';
}

/** Presets come with the package, so they are read from disk wherever the user's files are. */
function readPreset(written: string): UserFile {
  const name = readOneOf('machine', written, presetNames());
  return diskFiles.read(path.join(PRESET_FOLDER, `${name}.yaml`), { mostBytes: MOST_YAML_BYTES });
}

/** An edited copy of a preset's file still holds the preset's evidence, which is no longer about it. */
function withoutCopiedEvidence(definition: MachineDefinition): MachineDefinition {
  if (definition.evidence.kind === 'illustrative') return definition;
  const originals = loadPresets().filter(({ evidence }) => isDeepStrictEqual(evidence, definition.evidence));
  const isUnedited = ({ layers }: MachineDefinition): boolean =>
    isDeepStrictEqual(resolveMachine(...layers), resolveMachine(...definition.layers));
  if (originals.length === 0 || originals.some(isUnedited)) return definition;
  return { ...definition, evidence: unprovenEvidence(originals[0]) };
}

function refuseEndlessChain(file: string, chain: readonly string[]): void {
  if (chain.includes(file)) {
    throw new InputError(
      `machines extend each other in a circle: ${[...chain.slice(chain.indexOf(file)), file].join(' -> ')}`,
    );
  }
  if (chain.length > MOST_EXTENDS)
    throw new InputError(`a chain of extend is longer than the limit of ${MOST_EXTENDS}`);
}

/** `chain` holds the files that lead here by `extend`. */
function follow(
  reference: string,
  files: FileSource,
  from: string | undefined,
  chain: readonly string[],
): MachineDefinition {
  const isUsers = looksLikePath(reference);
  const file = isUsers ? files.read(reference, { from, mostBytes: MOST_YAML_BYTES }) : readPreset(reference);
  refuseEndlessChain(file.path, chain);

  const text = decodeText(file);
  const mistakes = new Mistakes();
  const definition = mistakes.settle({ file: file.path }, () => {
    const written = readMachineFile(file.path, text, mistakes);
    const { name, extend, description, evidence, sources } = written;
    const parent =
      extend && mistakes.attempt(extend.place, () => follow(extend.value, files, file.path, [...chain, file.path]));
    const inherited = parent?.layers ?? [];
    const layers = [...inherited, layerOf(written, inherited, mistakes)];
    const mentions = [...(parent?.mentions ?? []), ...(isUsers ? written.setFields.map(mentionOf) : [])];
    return {
      name,
      description,
      sources,
      path: file.path,
      evidence: evidence ?? unprovenEvidence(parent),
      layers,
      mentions,
    };
  });
  return isUsers ? withoutCopiedEvidence(definition) : definition;
}

/** Loads a preset by name, or a machine file by its path relative to the file `from`. Throws a located InputError. */
export function loadMachineDefinition(reference: string, files: FileSource, from?: string): MachineDefinition {
  return follow(reference, files, from, []);
}

export function loadPresets(): MachineDefinition[] {
  return presetNames().map((name) => loadMachineDefinition(name, diskFiles));
}
