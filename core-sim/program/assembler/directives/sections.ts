import type { Assembly } from '../assembly.ts';
import type { Section } from '../section.ts';
import type { Scanner } from '../source/scanner.ts';
import type { Directive, Directives } from './directive.ts';

function readSection(scanner: Scanner, { sections }: Assembly): Section {
  const name = scanner.sees('"') ? scanner.string() : (scanner.match(/[^\s,]+/y) ?? scanner.fail('a section name'));
  const flags = scanner.accept(',') && scanner.sees('"') ? scanner.string() : undefined;
  // The type, entry size and group matter only to a linker of several files.
  scanner.rest();
  return sections.named(name, flags);
}

const enterOwnName: Directive = (_, { sections, statement }) => sections.enter(sections.named(statement.head));

export const sectionDirectives: Directives = {
  '.text .data .rodata .bss': enterOwnName,
  '.section': (scanner, assembly) => assembly.sections.enter(readSection(scanner, assembly)),
  '.pushsection': (scanner, assembly) => assembly.sections.push(readSection(scanner, assembly)),
  '.popsection': (_, { sections }) => sections.pop(),
  '.previous': (_, { sections }) => sections.enterPrevious(),
};
