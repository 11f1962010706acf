import type { Xlen } from '../../isa/isa-string.ts';
import { isLocalLabel, type ProgramSymbol } from '../program.ts';
import { ByteReader } from './byte-reader.ts';
import { holdsCode, nameAt, type Section } from './elf-file.ts';

const SYMBOL_TABLE = 2;
const UNDEFINED_SECTION = 0;
const SymbolType = { none: 0, object: 1, function: 2 } as const;

function readEntry(reader: ByteReader, xlen: Xlen): Record<'name' | 'address' | 'size' | 'info' | 'section', number> {
  const read = (...sizes: number[]): number[] => sizes.map((size) => reader.unsigned(size));
  if (xlen === 32) {
    const [name, address, size, info, , section] = read(4, 4, 4, 1, 1, 2);
    return { name, address, size, info, section };
  }
  const [name, info, , section, address, size] = read(4, 1, 1, 2, 8, 8);
  return { name, address, size, info, section };
}

/** The labels of code and data. Global symbols come last in the table, so they win over local ones of the same name. */
export function readSymbols(sections: readonly Section[], xlen: Xlen): Map<string, ProgramSymbol> {
  const symbols = new Map<string, ProgramSymbol>();
  const table = sections.find(({ type }) => type === SYMBOL_TABLE);
  for (const reader = new ByteReader(table?.bytes ?? new Uint8Array()); table && !reader.atEnd;) {
    const { address, size, info, section, ...entry } = readEntry(reader, xlen);
    const type = info & 0xf;
    if (section === UNDEFINED_SECTION || type > SymbolType.function) continue;
    const name = nameAt(sections.at(table.link)?.bytes, entry.name);
    // Names that begin `$x` or `$d` only mark where code and data begin.
    if (name === '' || name.startsWith('$')) continue;
    const isInCode = holdsCode(sections.at(section));
    symbols.set(name, { address, size, isFunction: isInCode && type !== SymbolType.object && !isLocalLabel(name) });
  }
  return symbols;
}
