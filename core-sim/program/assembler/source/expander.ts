import type { Assembly } from '../assembly.ts';
import { readIncluded } from '../includes.ts';
import { DEEPEST_EXPANSION } from '../limits.ts';
import { LimitReached, Mistake } from '../mistakes.ts';
import { readCount } from '../read-expression.ts';
import { type Arguments, Body } from './body.ts';
import { Conditionals } from './conditionals.ts';
import { type CountedMacro, MacroTable } from './macro-table.ts';
import { readArgument, readParameterName } from './macros.ts';
import { Scanner } from './scanner.ts';
import { splitStatements, type Statement } from './statements.ts';

/** A file, a macro call or a repeat that is being read. */
interface Frame {
  readonly kind: 'file' | 'macro' | 'repeat';
  readonly statements: Iterator<Statement>;
  readonly openedBy: Statement;
  readonly conditionalsBefore: number;
}

const REPEATS = ['.rept', '.rep', '.irp', '.irpc'];

/** Carries out macros, repeats, conditionals and includes, and hands each statement that remains to `assemble`. */
export class Expander {
  private readonly assembly: Assembly;
  private readonly assemble: (macros: () => string[]) => void;
  private readonly conditionals: Conditionals;
  private readonly frames: Frame[] = [];
  private readonly macros: MacroTable;

  private readonly directives = new Map<string, (scanner: Scanner) => void>([
    ['.macro', (scanner) => this.macros.define(scanner, this.readBody(['.macro'], '.endm'))],
    ['.purgem', (scanner) => this.macros.purge(scanner)],
    ['.altmacro', () => (this.macros.isAlternate = true)],
    ['.noaltmacro', () => (this.macros.isAlternate = false)],
    ['.exitm', () => this.exitMacro()],
    ['.rept', (scanner) => this.repeat(scanner)],
    ['.rep', (scanner) => this.repeat(scanner)],
    ['.irp', (scanner) => this.repeatForEach(scanner, (values) => values)],
    ['.irpc', (scanner) => this.repeatForEach(scanner, (values) => values.join('').split(''))],
    ['.include', (scanner) => this.include(scanner)],
    ['.end', () => this.leave(0)],
    ['.endm', () => this.refuseEnd('.macro')],
    ['.endr', () => this.refuseEnd('.rept, .irp or .irpc')],
  ]);

  private readonly names = (): string[] => [...this.macros.names(), ...this.directives.keys()];

  constructor(assembly: Assembly, assemble: (macros: () => string[]) => void) {
    this.assembly = assembly;
    this.assemble = assemble;
    this.conditionals = new Conditionals(assembly);
    this.macros = new MacroTable(assembly);
  }

  run(file: string, text: string): void {
    const { assembly, frames } = this;
    assembly.attempt({ file, line: 1, column: 1, text: '', head: '' }, () => this.enterFile(file, text));
    while (frames.length > 0) {
      const { statements, openedBy } = frames[frames.length - 1];
      try {
        assembly.statement = openedBy;
        const next = statements.next();
        if (next.done) this.finishFrame();
        else this.handle((assembly.statement = next.value));
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
        assembly.mistakes.add(error, assembly.statement);
      }
    }
  }

  private handle(statement: Statement): void {
    const { head, text } = statement;
    this.assembly.countText(1, text.length);
    if (this.conditionals.consume(statement)) return;
    const directive = this.directives.get(head);
    const macro = this.macros.find(head);
    if (directive) directive(new Scanner(text, head.length));
    else if (macro && !/^\s*=/.test(text.slice(head.length))) this.call(macro, new Scanner(text, head.length));
    else this.assemble(this.names);
  }

  private enter(kind: Frame['kind'], statements: Iterator<Statement>): void {
    if (this.frames.length > DEEPEST_EXPANSION) {
      throw new LimitReached(`macros, repeats and included files may nest at most ${DEEPEST_EXPANSION} deep`);
    }
    const openedBy = this.assembly.statement;
    this.frames.push({ kind, statements, openedBy, conditionalsBefore: this.conditionals.depth });
  }

  private enterFile(file: string, text: string): void {
    this.assembly.countText(0, text.length);
    this.enter('file', splitStatements(text, { file, line: 1, column: 1 }));
  }

  /** Leaves the frame at `index` and those within it, and gives the conditionals that they left open. */
  private leave(index: number): Statement[] {
    const [outermost] = this.frames.splice(index);
    return this.conditionals.closeTo(outermost.conditionalsBefore);
  }

  private finishFrame(): void {
    for (const statement of this.leave(this.frames.length - 1)) {
      this.assembly.mistakes.add(new Mistake(`this ${statement.head} has no .endif`), statement);
    }
  }

  /** The statements up to the `end` that matches the current statement. */
  private readBody(openers: readonly string[], end: string): Statement[] {
    const { statements } = this.frames[this.frames.length - 1];
    const body: Statement[] = [];
    let depth = 1;
    for (let next = statements.next(); !next.done; next = statements.next()) {
      const { head, text } = next.value;
      this.assembly.countText(1, text.length);
      depth += Number(openers.includes(head)) - Number(head === end);
      if (depth === 0) return body;
      body.push(next.value);
    }
    throw new Mistake(`this ${this.assembly.statement.head} has no ${end}`);
  }

  private refuseEnd(opener: string): never {
    throw new Mistake(`this ${this.assembly.statement.head} has no ${opener}`);
  }

  private call(macro: CountedMacro, scanner: Scanner): void {
    const call = { macro: macro.name, statement: this.assembly.statement };
    this.enter('macro', macro.body.expand(this.macros.readCall(macro, scanner), this.conditionals, call));
  }

  private exitMacro(): void {
    const index = this.frames.findLastIndex(({ kind }) => kind !== 'file');
    if (index < 0) throw new Mistake('this .exitm is not in a macro');
    this.leave(index);
  }

  private repeat(scanner: Scanner): void {
    const body = new Body(this.readBody(REPEATS, '.endr'));
    const count = readCount(scanner, this.assembly);
    scanner.expectEnd();
    this.enter(
      'repeat',
      this.rounds(body, count, (round) => new Map([['+', String(round)]])),
    );
  }

  private repeatForEach(scanner: Scanner, split: (values: string[]) => string[]): void {
    const body = new Body(this.readBody(REPEATS, '.endr'));
    const name = readParameterName(scanner);
    scanner.accept(',');
    const written: string[] = [];
    while (!scanner.atEnd) written.push(readArgument(scanner));
    const values = split(written);
    // With no values, GNU as goes round once with an empty one.
    this.enter(
      'repeat',
      this.rounds(body, values.length || 1, (round) => new Map([[name, values[round] ?? '']])),
    );
  }

  private *rounds(body: Body, count: number, valuesFor: (round: number) => Arguments): Generator<Statement> {
    for (let round = 0; round < count && body.cost > 0; round++) {
      this.assembly.countText(0, body.cost);
      yield* body.expand(valuesFor(round), this.conditionals);
    }
  }

  private include(scanner: Scanner): void {
    const { key, text } = readIncluded(scanner, this.assembly.statement.file, this.assembly.files);
    scanner.expectEnd();
    this.enterFile(key, text);
  }
}
