import { InputError } from '../../input-error.ts';
import type { Isa } from '../../isa/isa-string.ts';
import type { AssemblyProgram } from '../../workload.ts';
import type { Program } from '../program.ts';
import { readerOf } from './assemble-statement.ts';
import { Assembly } from './assembly.ts';
import { linkData, type LinkedData } from './directives/symbols.ts';
import { link } from './link.ts';
import { linkRuntime } from './link-runtime.ts';

export type { LinkedData };

export interface AssemblyOptions {
  readonly isa: Isa;
  /** Constants that are defined before the first line, as by `--defsym`. */
  readonly symbols?: Readonly<Record<string, number | bigint>>;
  readonly data?: readonly LinkedData[];
  /** The instructions that the machine's file defines, whether or not they are built. */
  readonly ownMnemonics?: readonly string[];
}

/** Zeros are an illegal instruction, and the fault shows this in place of a statement. */
const PAST_THE_END = 'the program ran off the end of its code; end it with an exit call, or return from main';

function guardEndOfCode(assembly: Assembly): void {
  const { sections } = assembly;
  for (const section of sections.all()) {
    const last = section.pieces.at(-1);
    if (section.kind === 'code' && last) section.add({ ...last.statement, text: PAST_THE_END }, 4);
  }
}

/** Assembles and links `files[name]`. Throws an InputError with a diagnostic for each mistake. */
export function assemble(
  { name, files }: Pick<AssemblyProgram, 'name' | 'files'>,
  { isa, symbols = {}, data = [], ownMnemonics = [] }: AssemblyOptions,
): Program {
  if (!Object.hasOwn(files, name)) throw new InputError({ file: name, message: 'cannot find this file' });
  const assembly = new Assembly(name, files, isa, ownMnemonics);
  for (const [symbol, value] of Object.entries({ __riscv_xlen: isa.xlen, ...symbols })) {
    assembly.symbols.assign(symbol, BigInt(value));
  }
  for (const each of data) assembly.attempt(assembly.statement, () => linkData(assembly, each));

  readerOf(assembly).run(name, files[name]);
  if (
    !assembly.sections.all().some(({ kind, pieces }) => kind === 'code' && pieces.length > 0) &&
    !assembly.firstInstruction
  ) {
    assembly.mistakes.throwIfAny();
    throw new InputError({ file: name, message: 'the program has no instructions' });
  }
  guardEndOfCode(assembly);
  linkRuntime(assembly);
  return link(assembly, name);
}
