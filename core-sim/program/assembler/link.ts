// Turns what has been read into a program.
import { isLocalLabel, type Program, type ProgramSymbol, type Segment, type SourceLine } from '../program.ts';
import type { Assembly } from './assembly.ts';
import { type Expression, isLocation } from './expression.ts';
import { FUNCTION_LISTS, listOf, listRank } from './function-lists.ts';
import { isWritable, layOut } from './layout.ts';
import { Mistake } from './mistakes.ts';
import { addressOf, type Location, type Piece, type Section, sectionKinds, startOf } from './section.ts';

/** `gp` points this far into the data, so that a signed 12-bit offset reaches its first 4 KiB. */
const GLOBAL_POINTER_BIAS = 0x800n;

const startOfSection = ({ runs }: Section): Location => ({ kind: 'location', run: runs[0], offset: 0n });

function loadedSections({ sections }: Assembly): Section[] {
  const rank = ({ kind, name }: Section): number =>
    /^(\.text)?\.init$/.test(name) && kind === 'code' ? -1 : sectionKinds.indexOf(kind);
  return sections
    .all()
    .filter(({ kind }) => kind !== 'notes')
    .sort((a, b) => rank(a) - rank(b) || listRank(a.name) - listRank(b.name));
}

/** Defines what a linker would, where the program uses it and has no definition of its own. */
function provideSymbols({ symbols }: Assembly, sections: readonly Section[]): void {
  const ofKind = (kind: Section['kind']): Section[] => sections.filter((section) => section.kind === kind);
  const [code, data, zeroed] = [ofKind('code'), ofKind('data'), ofKind('zeroed')];
  const endOf = (group: readonly Section[]): Location => group[group.length - 1].here();
  const provided: [string[], Expression][] = [
    [['__global_pointer$'], { ...startOfSection(data[0]), offset: GLOBAL_POINTER_BIAS }],
    [['_etext', 'etext'], endOf(code)],
    [['_edata', 'edata'], endOf(data)],
    [['__bss_start'], startOfSection(zeroed[0])],
    [['_end', 'end', '__bss_end', '__BSS_END__'], endOf(zeroed)],
    ...FUNCTION_LISTS.flatMap((list): [string[], Expression][] => {
      const parts = sections.filter(({ name }) => listOf(name) === list);
      return [
        [[`__${list}_start`], startOfSection(parts.at(0) ?? code[0])],
        [[`__${list}_end`], parts.length > 0 ? endOf(parts) : startOfSection(code[0])],
      ];
    }),
    [[...symbols.weak], 0n],
  ];
  for (const [names, value] of provided) {
    for (const name of names) if (symbols.isWanted(name)) symbols.assign(name, value);
  }
}

function writeSegment({ mistakes }: Assembly, sections: readonly Section[], writable: boolean): Segment {
  const address = sections[0].runs[0].address;
  const written = sections.flatMap(({ pieces }) => pieces.filter(({ write }) => write));
  const last = written.at(-1);
  const bytes = new Uint8Array(last ? startOf(last) + last.size - address : 0);
  for (const piece of written) {
    const start = startOf(piece);
    const out = bytes.subarray(start - address, start - address + piece.size);
    mistakes.attempt(piece.statement, () => piece.write?.(out, start));
  }
  return { address, bytes, size: Number(addressOf(sections[sections.length - 1].here())) - address, writable };
}

/** What `evaluate` gives, or nothing for a symbol that no instruction needed and that cannot be worked out. */
function ifKnown<Value>(evaluate: () => Value): Value | undefined {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof Mistake) return undefined;
    throw error;
  }
}

function labelsOf({ symbols, evaluator }: Assembly): Map<string, ProgramSymbol> {
  const labels = new Map<string, ProgramSymbol>();
  for (const symbol of symbols.all()) {
    const { name } = symbol;
    const value = ifKnown(() => evaluator.simplify(symbol)) ?? symbol;
    if (!isLocation(value) || value.run.section.kind === 'notes') continue;
    labels.set(name, {
      address: Number(addressOf(value)),
      size: Number(ifKnown(() => evaluator.valueOf(symbols.sizes.get(name) ?? 0n)) ?? 0),
      isFunction: value.run.section.kind === 'code' && !isLocalLabel(name),
    });
  }
  return labels;
}

function sourceAt(pieces: readonly Piece[], pc: number): SourceLine | undefined {
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (startOf(pieces[middle]) + pieces[middle].size <= pc) low = middle + 1;
    else high = middle;
  }
  if (low === pieces.length || startOf(pieces[low]) > pc) return undefined;
  const { file, line, text } = pieces[low].statement;
  return { file, line, text: text.replace(/\s+/g, ' ') };
}

export function link(assembly: Assembly, name: string): Program {
  const { isa, mistakes, minVlen, firstInstruction } = assembly;
  for (const always of ['.data', '.bss']) assembly.sections.named(always);
  const sections = loadedSections(assembly);
  provideSymbols(assembly, sections);
  layOut(sections, mistakes);
  const segments = [false, true].map((writable) =>
    writeSegment(
      assembly,
      sections.filter((section) => isWritable(section) === writable),
      writable,
    ),
  );
  mistakes.throwIfAny();

  const symbols = labelsOf(assembly);
  const main = symbols.get('main');
  const start = firstInstruction ?? startOfSection(sections[0]);
  const pieces = sections.flatMap((section) => section.pieces);
  const lastCode = sections.findLast(({ kind }) => kind === 'code') ?? sections[0];
  return {
    name,
    xlen: isa.xlen,
    entry: (symbols.get('_start') ?? main)?.address ?? Number(addressOf(start)),
    entersMain: main !== undefined && !symbols.has('_start'),
    segments: segments.filter(({ size }) => size > 0),
    code: [{ address: segments[0].address, size: Number(addressOf(lastCode.here())) - segments[0].address }],
    symbols,
    minVlen,
    sourceOf: (pc) => sourceAt(pieces, pc),
  };
}
