import type { Isa } from '../../isa/isa-string.ts';
import { Evaluator } from './evaluator.ts';
import { MOST_CHARACTERS, MOST_PIECES, MOST_STATEMENTS } from './limits.ts';
import { LimitReached, Mistakes } from './mistakes.ts';
import type { Location, Section, Sizing, Writer } from './section.ts';
import { Sections } from './sections.ts';
import type { Statement } from './source/statements.ts';
import { SymbolTable } from './symbol-table.ts';

/** A program as far as it has been read. */
export class Assembly {
  readonly isa: Isa;
  readonly ownMnemonics: readonly string[];
  readonly files: Readonly<Record<string, string>>;
  readonly mistakes = new Mistakes();
  readonly sections = new Sections();
  readonly symbols = new SymbolTable();
  readonly evaluator = new Evaluator((symbol) => this.symbols.whyUndefined(symbol));
  /** The statement being read. */
  statement: Statement;
  /** Whether `.option rvc` is in force, and what it was at each `.option push`. */
  compresses = false;
  readonly pushedOptions: boolean[] = [];
  minVlen = 0;
  firstInstruction?: Location;
  private statements = 0;
  private characters = 0;
  private pieces = 0;

  constructor(name: string, files: Readonly<Record<string, string>>, isa: Isa, ownMnemonics: readonly string[]) {
    this.files = files;
    this.isa = isa;
    this.ownMnemonics = ownMnemonics;
    this.statement = { file: name, line: 1, column: 1, text: '', head: '' };
  }

  /** Runs `work` for `statement`, and notes a mistake in it. */
  attempt(statement: Statement, work: () => void): void {
    this.statement = statement;
    this.mistakes.attempt(statement, work);
  }

  here(): Location {
    return this.sections.current.here();
  }

  emit(size: number, write?: Writer, section: Section = this.sections.current): void {
    this.countPiece();
    section.add(this.statement, size, write);
  }

  /** Emits a piece whose size is settled during layout, starting from `size`. */
  emitSized(size: number, sizing: Sizing, write?: Writer): void {
    this.countPiece();
    this.sections.current.add(this.statement, size, write, sizing);
  }

  countText(statements: number, characters: number): void {
    if ((this.statements += statements) > MOST_STATEMENTS) {
      throw new LimitReached(`the program expands to more than ${MOST_STATEMENTS} statements`);
    }
    if ((this.characters += characters) > MOST_CHARACTERS) {
      throw new LimitReached(`the program expands to more than ${MOST_CHARACTERS} characters`);
    }
  }

  private countPiece(): void {
    if (++this.pieces > MOST_PIECES) {
      throw new LimitReached(`the program has more than ${MOST_PIECES} instructions and data values`);
    }
  }
}
