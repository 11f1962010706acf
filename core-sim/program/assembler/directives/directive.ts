import type { Assembly } from '../assembly.ts';
import type { Scanner } from '../source/scanner.ts';

/** Reads its operands and acts on them. */
export type Directive = (scanner: Scanner, assembly: Assembly) => void;

/** Directives under their names. A key may hold several names, with spaces between them. */
export type Directives = Readonly<Record<string, Directive>>;

export const ignored: Directive = (scanner) => void scanner.rest();
