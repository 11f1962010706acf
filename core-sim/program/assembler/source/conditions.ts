import type { Assembly } from '../assembly.ts';
import { readConstant } from '../read-expression.ts';
import type { Scanner } from './scanner.ts';

export type Condition = (scanner: Scanner, assembly: Assembly) => boolean;

const comparing =
  (test: (value: bigint) => boolean): Condition =>
  (scanner, assembly) =>
    test(readConstant(scanner, assembly));

const not =
  (condition: Condition): Condition =>
  (scanner, assembly) =>
    !condition(scanner, assembly);

export const isNotZero = comparing((value) => value !== 0n);
const isDefined: Condition = (scanner, { symbols }) => symbols.isDefined(scanner.name());
const isBlank: Condition = (scanner) => scanner.rest() === '';

const isSameText: Condition = (scanner) => {
  const unquoted = (text = ''): string => text.trim().replace(/^'(.*)'$/, '$1');
  const first = scanner.match(/'[^']*'|"[^"]*"|[^,]*/y);
  scanner.expect(',');
  return unquoted(first) === unquoted(scanner.rest());
};

const isSameString: Condition = (scanner) => {
  const first = scanner.string();
  scanner.expect(',');
  return first === scanner.string();
};

/** The `.if` family. */
export const conditions: ReadonlyMap<string, Condition> = new Map(
  Object.entries({
    '.if': isNotZero,
    '.ifne': isNotZero,
    '.ifeq': not(isNotZero),
    '.iflt': comparing((value) => value < 0n),
    '.ifle': comparing((value) => value <= 0n),
    '.ifgt': comparing((value) => value > 0n),
    '.ifge': comparing((value) => value >= 0n),
    '.ifdef': isDefined,
    '.ifndef': not(isDefined),
    '.ifnotdef': not(isDefined),
    '.ifb': isBlank,
    '.ifnb': not(isBlank),
    '.ifc': isSameText,
    '.ifnc': not(isSameText),
    '.ifeqs': isSameString,
    '.ifnes': not(isSameString),
  }),
);
