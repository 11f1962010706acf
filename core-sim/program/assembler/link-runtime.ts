import { isLocalLabel } from '../program.ts';
import { type RuntimeFile, runtimeParts, runtimePrelude } from '../runtime/runtime.ts';
import { readerOf } from './assemble-statement.ts';
import type { Assembly } from './assembly.ts';
import { listOf } from './function-lists.ts';

/** Assembles the parts of the runtime that the program refers to, and those that they refer to. */
export function linkRuntime(assembly: Assembly): void {
  const { symbols, sections, isa } = assembly;
  // With no constructors or destructors to run, a program is entered at main itself, so that every cycle is its own.
  if (symbols.isDefined('main') && sections.all().some(({ name }) => listOf(name))) symbols.use('_start');
  if (symbols.wanted().every(isLocalLabel)) return;

  symbols.beginLibrary(runtimeParts().flatMap(({ names }) => names));
  assembly.compresses = false;
  const reader = readerOf(assembly);
  const read = ({ name, text }: RuntimeFile): void => reader.run(name, text);
  read(runtimePrelude(isa));
  const unused = new Set(runtimeParts());
  for (let part; (part = [...unused].find(({ names }) => names.some((name) => symbols.isWanted(name))));) {
    unused.delete(part);
    part.files.forEach(read);
  }
}
