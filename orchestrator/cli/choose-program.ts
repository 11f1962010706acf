// The one program and machine that a command's argument and options name.
import { existsSync } from 'node:fs';
import { type Diagnostic, InputError } from '../../core-sim/input-error.ts';
import type { Machine } from '../../core-sim/machine/parameters.ts';
import type { Settings } from '../../core-sim/setting.ts';
import type { ProgramSource } from '../../core-sim/workload.ts';
import { diskFiles } from '../files/disk-files.ts';
import { looksLikePath } from '../files/file-source.ts';
import { type Assignments, buildMachine, layersOf } from '../machines/build-machine.ts';
import { latestMentions, warnIfIgnored } from '../machines/ignored-parameters.ts';
import { defaultPreset, loadMachineDefinition, type MachineDefinition } from '../machines/load-machine.ts';
import { isKernel, kernelProgram } from '../programs/built-in.ts';
import { readProgramFile } from '../programs/program-file.ts';
import type { UserProgram } from '../programs/user-program.ts';

export interface ProgramOptions {
  readonly machine?: string;
  readonly set?: readonly string[];
  readonly variant?: string;
  readonly with?: readonly string[];
  readonly flags?: string;
  readonly compiler?: string;
  readonly link?: readonly string[];
  readonly measure?: string;
}

export interface ChosenProgram {
  readonly base: MachineDefinition;
  /** Those of `base`, and then the changes to it. */
  readonly layers: readonly Settings[];
  readonly machine: Machine;
  readonly program: ProgramSource;
  readonly warnings: readonly Diagnostic[];
}

function readAssignments(flag: string, texts: readonly string[] = []): Assignments {
  return texts.map((text) => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (!name) throw new InputError(`${flag} takes name=value, not "${text}"`);
    return [name, value];
  });
}

function findProgram(target: string, options: ProgramOptions): UserProgram {
  const { variant, flags, compiler, link, measure } = options;
  const given = Object.fromEntries(readAssignments('--with', options.with));
  // An executable often has no ending, so a bare word is a file too if there is one and no such kernel.
  if (!looksLikePath(target) && (isKernel(target) || !existsSync(target))) {
    const source = kernelProgram(target, variant, given);
    if ((flags ?? compiler ?? link) !== undefined) {
      throw new InputError(`--flags, --compiler and --link are for C files, but ${target} is a built-in kernel`);
    }
    return { sourceFor: () => source };
  }
  if (variant !== undefined) throw new InputError(`--variant is for built-in kernels, but ${target} is a file`);
  return readProgramFile({ file: target, flags, compiler, link, with: given }, measure);
}

export function chooseProgram(target: string, options: ProgramOptions): ChosenProgram {
  const { xlen, sourceFor } = findProgram(target, options);
  const base = loadMachineDefinition(options.machine ?? defaultPreset([xlen]), diskFiles);
  const changes = layersOf(readAssignments('--set', options.set));
  const layers = [...base.layers, ...changes];
  const machine = buildMachine(layers);
  const given = changes.flatMap(Object.keys).map((name) => ({ name, place: { file: '--set' } }));
  const warnings = latestMentions([...base.mentions, ...given]).flatMap((each) =>
    warnIfIgnored(each, base.name, [machine]),
  );
  return { base, layers, machine, program: sourceFor(machine), warnings };
}
