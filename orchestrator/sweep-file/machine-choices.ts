import { InputError } from '../../core-sim/input-error.ts';
import { matchName, unknownName } from '../../core-sim/names.ts';
import { definedIn } from '../../core-sim/own-instructions/fields.ts';
import { type FileSource, looksLikePath, resolvePath } from '../files/file-source.ts';
import { loadMachineDefinition, type MachineDefinition } from '../machines/load-machine.ts';

/** The machines that a sweep names. On the machine axis a preset goes by its name, and a file by its path as written. */
export class MachineChoices {
  readonly byLabel = new Map<string, MachineDefinition>();
  /** What labelOf has answered. */
  readonly spellings = new Map<string, string>();
  private readonly files: FileSource;
  private readonly sweepPath: string;

  constructor(files: FileSource, sweepPath: string) {
    this.files = files;
    this.sweepPath = sweepPath;
  }

  get labels(): string[] {
    return [...this.byLabel.keys()];
  }

  /** Loads a preset or a file, and returns its label. */
  add(reference: string): string {
    const known = this.find(reference);
    if (known !== undefined) return known;
    const definition = loadMachineDefinition(reference, this.files, this.sweepPath);
    const label = looksLikePath(reference) ? reference : definition.name;
    this.byLabel.set(label, definition);
    return label;
  }

  /** The label of a machine that the sweep already has. */
  labelOf(reference: string): string {
    const label = this.find(reference) ?? this.findByOwnName(reference);
    if (label === undefined)
      throw new InputError(`not a machine of this sweep: ${unknownName('machine', reference, this.byLabel.keys())}`);
    this.spellings.set(reference, label);
    return label;
  }

  /** Like labelOf, but loads a machine that is new. */
  labelOrAdd(reference: string): string {
    return this.find(reference) ?? this.findByOwnName(reference) ?? this.add(reference);
  }

  ownInstructions(): string[] {
    return definedIn(...[...this.byLabel.values()].flatMap(({ layers }) => layers));
  }

  /** The `name` inside a file stands for it too. */
  private findByOwnName(reference: string): string | undefined {
    return [...this.byLabel].find(([, { name }]) => matchName(reference, [name]))?.[0];
  }

  private find(reference: string): string | undefined {
    if (!looksLikePath(reference)) return matchName(reference, this.byLabel.keys());
    const file = resolvePath(reference, this.sweepPath);
    return [...this.byLabel].find(([, { path }]) => path === file)?.[0];
  }
}
