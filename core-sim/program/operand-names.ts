// How assembly spells the operands that are not numbers. Each list is in the order of the encoding.
import type { RegisterFile } from '../isa/operands.ts';

const numbered = (prefix: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, index) => `${prefix}${first + index}`);

/** The names of the calling convention. */
export const registerNames: Readonly<Record<RegisterFile, readonly string[]>> = {
  x: [
    ['zero', 'ra', 'sp', 'gp', 'tp'],
    numbered('t', 0, 2),
    numbered('s', 0, 1),
    numbered('a', 0, 7),
    numbered('s', 2, 11),
    numbered('t', 3, 6),
  ].flat(),
  f: [
    numbered('ft', 0, 7),
    numbered('fs', 0, 1),
    numbered('fa', 0, 7),
    numbered('fs', 2, 11),
    numbered('ft', 8, 11),
  ].flat(),
  v: numbered('v', 0, 31),
};

/** The position of each name. An empty name marks a reserved encoding. */
export function byName(names: readonly string[]): Map<string, number> {
  return new Map(names.flatMap((name, index) => (name ? [[name, index] as const] : [])));
}

const numbersIn = (file: RegisterFile): Map<string, number> =>
  new Map([...byName(registerNames[file]), ...byName(numbered(file, 0, 31))]);

export const registerNumbers: Readonly<Record<RegisterFile, ReadonlyMap<string, number>>> = {
  x: numbersIn('x').set('fp', 8),
  f: numbersIn('f'),
  v: numbersIn('v'),
};

export function isRegisterName(name: string): boolean {
  return registerNumbers.x.has(name) || registerNumbers.f.has(name) || registerNumbers.v.has(name);
}

export const roundingModeNames = ['rne', 'rtz', 'rdn', 'rup', 'rmm', '', '', 'dyn'];

/** The mode of an instruction that names none. Conversions that are always exact leave the field zero. */
export function defaultRoundingMode(mnemonic: string): number {
  return roundingModeNames.indexOf(/^fcvt\.(d\.(s|h|wu?)|s\.h)$/.test(mnemonic) ? 'rne' : 'dyn');
}

/** Device input, device output, reads and writes, from the highest bit down. */
export const FENCE_LETTERS = ['i', 'o', 'r', 'w'];

interface VtypeField {
  readonly shift: number;
  readonly bits: number;
  readonly names: readonly string[];
}

/** Those above are reserved. */
export const VTYPE_BITS = 8;

/** The fields of a vtype in the order written, each with its lowest bit. One that is left out is zero. */
export const vtypeFields: readonly VtypeField[] = [
  { shift: 3, bits: 3, names: ['e8', 'e16', 'e32', 'e64'] },
  { shift: 0, bits: 3, names: ['m1', 'm2', 'm4', 'm8', '', 'mf8', 'mf4', 'mf2'] },
  { shift: 6, bits: 1, names: ['tu', 'ta'] },
  { shift: 7, bits: 1, names: ['mu', 'ma'] },
];
