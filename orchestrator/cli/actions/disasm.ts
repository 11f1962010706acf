import { hex } from '../../../core-sim/hart/trap.ts';
import { hartOptionsOf, prepare } from '../../../core-sim/prepare.ts';
import { type ListingLine, listProgram } from '../../../core-sim/program/disassembler/listing.ts';
import type { Place } from '../../../core-sim/input-error.ts';
import { print, printJson } from '../../terminal/print.ts';
import { printable } from '../../terminal/printable.ts';
import { chooseProgram, type ProgramOptions } from '../choose-program.ts';

export interface DisasmOptions extends ProgramOptions {
  readonly json?: boolean;
}

type PlacedLine = ListingLine & Place;

const MNEMONIC_WIDTH = 9;
const TEXT_WIDTH = 36;

/** All but the labels and the instruction is in comments, so the listing is assembly. */
function formatLine(current: PlacedLine, previous: PlacedLine | undefined): string[] {
  const { address, encoding, labels, text, refersTo, file, line } = current;
  const isNewPlace = file !== undefined && (file !== previous?.file || line !== previous.line);
  const notes = [refersTo && `<${refersTo}>`, isNewPlace && `${file}:${line}`].filter(Boolean).join('  ');
  const aligned = text.replace(/^\S+(?= )/, (mnemonic) => mnemonic.padEnd(MNEMONIC_WIDTH));
  const start = `  /* ${hex(address)}  ${encoding.padStart(8)} */  `;
  return [
    ...labels.map((label) => `${label}:`),
    start + (notes ? `${aligned.padEnd(TEXT_WIDTH)} # ${notes}` : aligned),
  ];
}

export async function disasm(target: string, options: DisasmOptions): Promise<void> {
  const { machine, program: source } = chooseProgram(target, options);
  const { program } = prepare({ program: source }, machine);
  const { name, entry } = program;
  const lines = listProgram(program, hartOptionsOf(machine).isa).map((each): PlacedLine => {
    const place = program.sourceOf(each.address);
    return { ...each, file: place?.file, line: place?.line };
  });
  if (options.json) return printJson({ name, isa: machine.isa, entry, lines });
  const listing = lines.flatMap((each, index) => formatLine(each, lines[index - 1]));
  await print([`# ${name} on ${machine.isa}, entered at ${hex(entry)}`, ...listing].map(printable));
}
