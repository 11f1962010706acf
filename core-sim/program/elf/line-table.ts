// Source lines from a `.debug_line` section, DWARF 2 to 5.
import type { SourceLine } from '../program.ts';
import { ByteReader, OutOfBytes, unlessDamaged } from './byte-reader.ts';
import { nameAt, type Section } from './elf-file.ts';

const Standard = { extended: 0, copy: 1, advancePc: 2, advanceLine: 3, setFile: 4, constAddPc: 8, fixedAdvancePc: 9 };
const Extended = { endSequence: 1, setAddress: 2 };
const Form = { block: 0x09, string: 0x08, strp: 0x0e, udata: 0x0f, lineStrp: 0x1f };
const FIXED_FORM_BYTES: Readonly<Record<number, number>> = { 0x0b: 1, 0x05: 2, 0x06: 4, 0x07: 8, 0x1e: 16 };
const PATH_CONTENT = 1;
const DWARF64 = 0xffffffff;
const COMPRESSED_SECTION = 0x800;

/** The addresses from `start` up to `end` came from this line. */
export interface LineRange extends SourceLine {
  readonly start: number;
  readonly end: number;
}

interface Unit {
  readonly reader: ByteReader;
  readonly offsetBytes: number;
  readonly sectionNamed: (name: string) => Uint8Array | undefined;
}

interface UnitHeader {
  readonly instructionLength: number;
  readonly lineBase: number;
  readonly lineRange: number;
  /** How many operands each standard opcode has, from opcode 1. Later opcodes are special. */
  readonly operandCounts: Uint8Array;
  readonly files: readonly string[];
}

/** The text of a value in this form, or nothing if it is not text. */
function readForm({ reader, offsetBytes, sectionNamed }: Unit, form: number): string {
  if (form === Form.string) return reader.text();
  if (form === Form.strp) return nameAt(sectionNamed('.debug_str'), reader.unsigned(offsetBytes));
  if (form === Form.lineStrp) return nameAt(sectionNamed('.debug_line_str'), reader.unsigned(offsetBytes));
  if (form === Form.udata) reader.leb128();
  else reader.skip(form === Form.block ? reader.leb128() : (FIXED_FORM_BYTES[form] ?? -1));
  return '';
}

/** DWARF 5 describes the entries of a list of paths before it gives them. */
function readDescribedPaths(unit: Unit): string[] {
  const { reader } = unit;
  const formats = Array.from({ length: reader.unsigned(1) }, () => ({
    content: reader.leb128(),
    form: reader.leb128(),
  }));
  const paths: string[] = [];
  for (let count = reader.leb128(); count > 0 && formats.length > 0; count--) {
    const values = formats.map(({ form }) => readForm(unit, form));
    paths.push(values[formats.findIndex(({ content }) => content === PATH_CONTENT)] ?? '');
  }
  return paths;
}

function readPlainPaths(reader: ByteReader, numbersAfterEach: number): string[] {
  const paths: string[] = [];
  for (let path = reader.text(); path !== ''; path = reader.text()) {
    paths.push(path);
    for (let index = 0; index < numbersAfterEach; index++) reader.leb128();
  }
  return paths;
}

/** The files by number. The list of folders comes first, and is passed over. */
function readFiles(unit: Unit, version: number): string[] {
  if (version >= 5) {
    readDescribedPaths(unit);
    return readDescribedPaths(unit);
  }
  readPlainPaths(unit.reader, 0);
  return ['', ...readPlainPaths(unit.reader, 3)];
}

function readUnitHeader(unit: Unit): UnitHeader {
  const { reader, offsetBytes } = unit;
  const version = reader.unsigned(2);
  if (version >= 5) reader.skip(2);
  const programStart = reader.unsigned(offsetBytes) + reader.position;
  const instructionLength = reader.unsigned(1);
  reader.skip(version >= 4 ? 2 : 1);
  const [lineBase, lineRange, opcodeBase] = reader.take(3);
  if (version < 2 || version > 5 || lineRange === 0) throw new OutOfBytes();
  const operandCounts = reader.take(opcodeBase - 1);
  const files = readFiles(unit, version);
  reader.position = programStart;
  return { instructionLength, lineBase: (lineBase << 24) >> 24, lineRange, operandCounts, files };
}

/** Runs one sequence of a line program, which covers one run of addresses. */
function runSequence(reader: ByteReader, header: UnitHeader, ranges: LineRange[]): void {
  const { instructionLength, lineBase, lineRange, operandCounts, files } = header;
  const opcodeBase = operandCounts.length + 1;
  const addressStep = (opcode: number): number => Math.floor((opcode - opcodeBase) / lineRange) * instructionLength;
  let [address, file, line] = [0, 1, 1];
  let open: Omit<LineRange, 'end'> | undefined;
  const addRow = (): void => {
    if (open?.file && open.line > 0 && address > open.start) ranges.push({ ...open, end: address });
    open = { start: address, file: files[file], line };
  };

  for (;;) {
    const opcode = reader.unsigned(1);
    if (opcode >= opcodeBase) {
      address += addressStep(opcode);
      line += lineBase + ((opcode - opcodeBase) % lineRange);
      addRow();
    } else if (opcode === Standard.extended) {
      const bytes = reader.take(reader.leb128());
      if (bytes[0] === Extended.endSequence) return addRow();
      if (bytes[0] === Extended.setAddress) address = new ByteReader(bytes, 1).unsigned(bytes.length - 1);
    } else if (opcode === Standard.copy) addRow();
    else if (opcode === Standard.advancePc) address += reader.leb128() * instructionLength;
    else if (opcode === Standard.advanceLine) line += reader.leb128({ signed: true });
    else if (opcode === Standard.setFile) file = reader.leb128();
    else if (opcode === Standard.constAddPc) address += addressStep(0xff);
    else if (opcode === Standard.fixedAdvancePc) address += reader.unsigned(2);
    else for (let count = operandCounts[opcode - 1]; count > 0; count--) reader.leb128();
  }
}

/** Every range that can be read. Damage loses the rest of its unit, and a compressed section has none. */
export function readLineTable(sections: readonly Section[]): LineRange[] {
  const readable = sections.filter(({ flags }) => (flags & COMPRESSED_SECTION) === 0);
  const bytesByName = new Map(readable.map(({ name, bytes }) => [name, bytes]));
  const sectionNamed = (name: string): Uint8Array | undefined => bytesByName.get(name);
  const ranges: LineRange[] = [];
  unlessDamaged(() => {
    for (const section = new ByteReader(sectionNamed('.debug_line') ?? new Uint8Array()); !section.atEnd;) {
      const length = section.unsigned(4);
      const offsetBytes = length === DWARF64 ? 8 : 4;
      const reader = new ByteReader(section.take(length === DWARF64 ? section.unsigned(8) : length));
      if (reader.atEnd) return;
      unlessDamaged(() => {
        const header = readUnitHeader({ reader, offsetBytes, sectionNamed });
        while (!reader.atEnd) runSequence(reader, header, ranges);
      });
    }
  });
  return ranges;
}
