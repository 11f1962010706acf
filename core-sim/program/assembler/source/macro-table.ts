import type { Assembly } from '../assembly.ts';
import { Mistake, quoted } from '../mistakes.ts';
import { inOrdinarySyntax, readAlternateArgument } from './alternate-macros.ts';
import { type Arguments, Body } from './body.ts';
import { type Macro, readArgument, readArguments, readHeading } from './macros.ts';
import type { Scanner } from './scanner.ts';
import type { Statement } from './statements.ts';

export type CountedMacro = Macro & { calls: number };

/** The macros defined so far, whatever the case of their names. */
export class MacroTable {
  /** Whether `.altmacro` is in force. */
  isAlternate = false;
  private readonly assembly: Assembly;
  private readonly byName = new Map<string, CountedMacro>();
  private calls = 0;

  constructor(assembly: Assembly) {
    this.assembly = assembly;
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  find(head: string): CountedMacro | undefined {
    return this.byName.get(head);
  }

  /** Reads what follows `.macro`. */
  define(scanner: Scanner, written: readonly Statement[]): void {
    const { offset } = scanner;
    const { name, parameters } = readHeading(scanner);
    if (this.byName.has(name.toLowerCase())) throw new Mistake(`macro ${quoted(name)} is already defined`, offset);
    const { statements, locals } = this.isAlternate
      ? inOrdinarySyntax(written, parameters.keys())
      : { statements: written, locals: [] };
    this.byName.set(name.toLowerCase(), { name, parameters, body: new Body(statements), locals, calls: 0 });
  }

  purge(scanner: Scanner): void {
    scanner.each(() => this.byName.delete(scanner.name().toLowerCase()));
    scanner.expectEnd();
  }

  /** Reads the arguments of a call, and counts it. */
  readCall(macro: CountedMacro, scanner: Scanner): Arguments {
    const { assembly } = this;
    assembly.countText(0, macro.body.cost + macro.parameters.size + macro.locals.length);
    const readOne = this.isAlternate ? (): string => readAlternateArgument(scanner, assembly) : readArgument;
    const values = readArguments(scanner, macro, readOne);
    for (const local of macro.locals) values.set(local, `.L${local}$${this.calls}`);
    return values.set('@', String(this.calls++)).set('+', String(macro.calls++));
  }
}
