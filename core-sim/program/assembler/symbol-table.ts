import { nearestName } from '../../names.ts';
import { isRegisterName } from '../operand-names.ts';
import { isLocalLabel } from '../program.ts';
import type { AssemblySymbol, Expression } from './expression.ts';
import { Mistake, quoted } from './mistakes.ts';
import type { Place } from '../../input-error.ts';

/** Looking for a near name takes a pass over all names, which a source full of mistakes must not repeat for ever. */
const MOST_SUGGESTIONS = 20;

export class SymbolTable {
  /** What `.size` said. */
  readonly sizes = new Map<string, Expression>();
  /** Names that are zero if nothing defines them. */
  readonly weak = new Set<string>();
  private readonly byName = new Map<string, AssemblySymbol>();
  /** Where each name that cannot be given another value was defined. */
  private readonly fixedAt = new Map<string, Place>();
  /** The labels that `1b` and `1f` now mean, under those names. */
  private readonly numberedLabels = new Map<string, AssemblySymbol>();
  private readonly hidden: AssemblySymbol[] = [];
  private libraryNames: readonly string[] = [];
  private readonly suggestions = new Map<string, string | undefined>();

  all(): AssemblySymbol[] {
    return [...this.byName.values(), ...this.hidden];
  }

  wanted(): string[] {
    return [...this.byName.keys()].filter((name) => this.isWanted(name));
  }

  isDefined(name: string): boolean {
    return this.byName.get(name)?.definition !== undefined;
  }

  isWanted(name: string): boolean {
    return this.byName.has(name) && !this.isDefined(name);
  }

  use(name: string): AssemblySymbol {
    return findOrAdd(this.byName, name);
  }

  /** Gives `name` a value from here on. Uses that came before its first value see that one. */
  assign(name: string, value: Expression): void {
    const earlier = this.fixedAt.get(name);
    if (earlier) throw new Mistake(`${quoted(name)} is already defined at ${earlier.file}:${earlier.line}`);
    if (this.isDefined(name)) this.byName.delete(name);
    this.use(name).definition = value;
  }

  /** Gives `name` its only value. */
  define(name: string, value: Expression, place: Place): void {
    if (this.isDefined(name) && !this.fixedAt.has(name)) throw new Mistake(`${quoted(name)} already has a value`);
    this.assign(name, value);
    this.fixedAt.set(name, place);
  }

  numbered(digits: string, which: 'previous' | 'next'): AssemblySymbol {
    return findOrAdd(this.numberedLabels, `${Number(digits)}${which === 'next' ? 'f' : 'b'}`);
  }

  defineNumbered(digits: string, value: Expression): void {
    const label = this.numbered(digits, 'next');
    label.definition = value;
    this.numberedLabels.delete(label.name);
    this.numberedLabels.set(`${Number(digits)}b`, label);
  }

  /** From here on, the numbered and `.L` labels so far are out of sight, as those of another object file would be. */
  beginLibrary(names: readonly string[]): void {
    this.libraryNames = names.filter((name) => !isLocalLabel(name));
    this.numberedLabels.clear();
    for (const [name, symbol] of this.byName) {
      if (!isLocalLabel(name)) continue;
      this.hidden.push(symbol);
      this.byName.delete(name);
      this.fixedAt.delete(name);
    }
  }

  whyUndefined({ name }: AssemblySymbol): string {
    const [, number, direction] = /^(\d+)([bf])$/.exec(name) ?? [];
    if (number) return `there is no label "${number}:" ${direction === 'f' ? 'after' : 'before'} this`;
    if (isRegisterName(name)) return `expected a value or a label, not the register "${name}"`;
    if (!this.suggestions.has(name) && this.suggestions.size < MOST_SUGGESTIONS) {
      const defined = this.all().flatMap((each) => (each.definition === undefined ? [] : each.name));
      const alike = defined.filter((each) => isLocalLabel(each) === isLocalLabel(name));
      // Among so many short names, one is near to almost any word, so a library's must also begin alike.
      const offered = this.libraryNames.filter((each) => each.startsWith(name.slice(0, 3)));
      this.suggestions.set(name, nearestName(name, [...alike, ...offered]));
    }
    const nearest = this.suggestions.get(name);
    return `${quoted(name)} is not defined${nearest === undefined ? '' : `; did you mean ${quoted(nearest)}?`}`;
  }
}

function findOrAdd(symbols: Map<string, AssemblySymbol>, name: string): AssemblySymbol {
  let symbol = symbols.get(name);
  if (!symbol) symbols.set(name, (symbol = { kind: 'symbol', name }));
  return symbol;
}
