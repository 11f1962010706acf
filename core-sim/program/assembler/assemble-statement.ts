import { nearestName } from '../../names.ts';
import type { Assembly } from './assembly.ts';
import { dataDirectives } from './directives/data.ts';
import { type Directive, ignored } from './directives/directive.ts';
import { optionDirectives } from './directives/options.ts';
import { paddingDirectives } from './directives/padding.ts';
import { sectionDirectives } from './directives/sections.ts';
import { assignTo, symbolDirectives } from './directives/symbols.ts';
import { formsOf } from './instructions/forms.ts';
import { insn } from './instructions/insn.ts';
import { assembleInstruction, specialInstructions } from './instructions/instruction.ts';
import { Mistake, quoted } from './mistakes.ts';
import { conditions } from './source/conditions.ts';
import { Expander } from './source/expander.ts';
import { Scanner } from './source/scanner.ts';

const directives = new Map<string, Directive>(
  Object.entries({
    ...sectionDirectives,
    ...dataDirectives,
    ...paddingDirectives,
    ...symbolDirectives,
    ...optionDirectives,
    ...specialInstructions,
    '.insn': insn,
  }).flatMap(([names, directive]) => names.split(' ').map((name) => [name, directive] as const)),
);

function defineLabel(scanner: Scanner, assembly: Assembly): void {
  const { symbols, statement } = assembly;
  const digits = scanner.match(/\d+/y);
  if (digits) symbols.defineNumbered(digits, assembly.here());
  else symbols.define(scanner.name(), assembly.here(), statement);
}

function refuseUnknown(assembly: Assembly, macros: () => string[]): never {
  const { head } = assembly.statement;
  if (assembly.ownMnemonics.includes(head)) throw new Mistake(`${head} is not built: ownInstructions leaves it out`);
  const isDirective = head.startsWith('.');
  const known = [
    ...macros(),
    ...directives.keys(),
    ...conditions.keys(),
    '.else',
    '.elseif',
    '.endif',
    ...formsOf(assembly.isa).names(),
  ];
  const nearest = nearestName(
    head,
    known.filter((name) => name.startsWith('.') === isDirective),
  );
  const unknown = `unknown ${isDirective ? 'directive' : 'instruction'} ${quoted(head)}`;
  throw new Mistake(nearest === undefined ? unknown : `${unknown}; did you mean "${nearest}"?`);
}

/** Assembles the current statement, which is not one of the expander's. `macros` are only for suggestions. */
function assembleStatement(assembly: Assembly, macros: () => string[]): void {
  const { head, text } = assembly.statement;
  if (head === ':') return defineLabel(new Scanner(text), assembly);
  const scanner = new Scanner(text, head.length);
  if (head === '') scanner.fail('an instruction, a directive or a label');

  // Call-frame information is only for debuggers and exceptions.
  const directive = head.startsWith('.cfi_') ? ignored : directives.get(head);
  if (scanner.accept('=')) assignTo(text.slice(0, head.length), scanner, assembly);
  else if (directive) directive(scanner, assembly);
  else if (formsOf(assembly.isa).has(head)) assembleInstruction(head, scanner, assembly);
  else refuseUnknown(assembly, macros);
  scanner.expectEnd();
}

/** Assembles the sources that it is run on. Each reader has its own macros. */
export function readerOf(assembly: Assembly): Expander {
  return new Expander(assembly, (macros) => assembleStatement(assembly, macros));
}
