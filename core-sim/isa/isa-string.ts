import { InputError } from '../input-error.ts';
import { unknownName } from '../names.ts';
import { type Extension, extensionNames, impliedExtensions, isExtension } from './extensions.ts';
import type { InstructionSet } from './instruction-set.ts';

export type Xlen = 32 | 64;

export interface Isa {
  /** The ISA string in canonical order, with only the extensions that it named. */
  readonly name: string;
  readonly xlen: Xlen;
  /** Those named and all that they imply. */
  readonly extensions: ReadonlySet<Extension>;
  /** The least VLEN that a Zvl or Zve extension promises, or 0. */
  readonly minVlen: number;
  /** Set if a machine's own instructions make it differ from the built-in one. */
  readonly instructionSet?: InstructionSet;
}

/** Below this VLEN, `v` stands for the Zve subset that fits. */
export const LEAST_VLEN_OF_V = 128;

const GENERAL: readonly Extension[] = ['i', 'm', 'a', 'f', 'd', 'zicsr', 'zifencei'];
const VERSION = /\d+(p\d+)?$/;

/** Splits `imac2p0_zba_zvl128b` into extension names, without their versions. */
function splitExtensions(text: string): string[] {
  return text.split('_').flatMap((part) => {
    const [, letters, long] = /^([^szx]*)(.*)$/s.exec(part) ?? ['', '', ''];
    const single = letters.replace(/(?<=[a-z])\d+(p\d+)?/g, '').split('');
    return long ? [...single, long.replace(VERSION, '')] : single;
  });
}

function withImplied(named: Iterable<Extension>, xlen: Xlen): Set<Extension> {
  const all = new Set(named);
  for (const extension of all) for (const implied of impliedExtensions[extension]) all.add(implied);
  if (all.has('c') && all.has('d')) all.add('zcd');
  if (all.has('c') && all.has('f') && xlen === 32) all.add('zcf');
  return all;
}

function canonicalName(xlen: Xlen, named: ReadonlySet<Extension>, zvl: number): string {
  const isGeneral = GENERAL.every((extension) => named.has(extension));
  const rest = extensionNames.filter((name) => named.has(name) && !(isGeneral && GENERAL.includes(name)));
  const letters = rest.filter((name) => name.length === 1).join('');
  const standard = rest.filter((name) => name.startsWith('z'));
  const custom = rest.filter((name) => name.startsWith('x'));
  return [`rv${xlen}${isGeneral ? 'g' : ''}${letters}`, ...standard, ...(zvl ? [`zvl${zvl}b`] : []), ...custom].join(
    '_',
  );
}

function readIsa(text: string): Isa {
  const [, bits, rest] = /^rv(32|64)([ig].*)$/s.exec(text.toLowerCase()) ?? [];
  if (!bits)
    throw new InputError(`isa must begin with rv32i, rv32g, rv64i or rv64g, as in "rv32im_zve32x", not "${text}"`);
  const xlen = Number(bits) as Xlen;

  const named = new Set<Extension>();
  let zvl = 0;
  for (const name of splitExtensions(rest)) {
    const vlen = Number(/^zvl(\d+)b$/.exec(name)?.[1]);
    if (vlen >= 32 && vlen <= 65536 && Number.isInteger(Math.log2(vlen))) zvl = Math.max(zvl, vlen);
    else if (name === 'g') GENERAL.forEach((extension) => named.add(extension));
    else if (isExtension(name)) named.add(name);
    else
      throw new InputError(`isa "${text}": ${unknownName('extension', name, name.length > 1 ? extensionNames : [])}`);
  }

  const extensions = withImplied(named, xlen);
  if (zvl && !extensions.has('zve32x')) throw new InputError(`isa "${text}": zvl${zvl}b needs v or a zve extension`);
  // Plain `v` promises no VLEN here: below 128 bits it stands for the Zve subset that fits, so VLEN can be swept freely.
  const namesWideElements = [...named].some((name) => name.startsWith('zve64'));
  return {
    name: canonicalName(xlen, named, zvl),
    xlen,
    extensions,
    minVlen: Math.max(zvl, namesWideElements ? 64 : 0),
  };
}

const MOST_REMEMBERED = 256;
const remembered = new Map<string, Isa>();

/** Reads an ISA string as compilers spell it. Throws an InputError that gives the cause. */
export function parseIsa(text: string): Isa {
  let isa = remembered.get(text);
  if (!isa) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(text, (isa = readIsa(text)));
  }
  return isa;
}

/** A bit for each single-letter extension, from A upward, as in `misa`. */
export function extensionLetters({ extensions }: Isa): number {
  const letters = [...extensions].filter((name) => name.length === 1);
  return letters.reduce((bits, letter) => bits | (1 << (letter.charCodeAt(0) - 'a'.charCodeAt(0))), 0);
}

export function hasVectors(isa: Isa): boolean {
  return isa.extensions.has('zve32x');
}

/** ELEN: the widest vector element, in bits. */
export function widestElement(isa: Isa, vlen: number): 32 | 64 {
  return isa.extensions.has('zve64x') && vlen >= 64 ? 64 : 32;
}
