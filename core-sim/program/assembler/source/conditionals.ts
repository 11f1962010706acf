import type { Assembly } from '../assembly.ts';
import { Mistake } from '../mistakes.ts';
import { type Condition, conditions, isNotZero } from './conditions.ts';
import { Scanner } from './scanner.ts';
import type { Statement } from './statements.ts';

interface OpenConditional {
  readonly statement: Statement;
  /** Whether its current branch is assembled, a later one may be, or none is from here on. */
  state: 'taking' | 'seeking' | 'done';
  hasElse: boolean;
}

export function isConditional(head: string): boolean {
  return conditions.has(head) || head === '.else' || head === '.elseif' || head === '.endif';
}

/** Follows `.if`, `.elseif`, `.else` and `.endif` to tell which statements are assembled. */
export class Conditionals {
  private readonly open: OpenConditional[] = [];
  private readonly assembly: Assembly;

  constructor(assembly: Assembly) {
    this.assembly = assembly;
  }

  get depth(): number {
    return this.open.length;
  }

  get isSkipping(): boolean {
    const { open } = this;
    return open.length > 0 && open[open.length - 1].state !== 'taking';
  }

  /** Whether a statement is a conditional's own, with a condition that will not be tested. */
  ignoresOperands(head: string): boolean {
    return this.isSkipping && (head === '.elseif' ? this.open.at(-1)?.state === 'done' : conditions.has(head));
  }

  /** Whether the statement is a conditional's own or lies in a branch not taken, and so needs nothing more. */
  consume(statement: Statement): boolean {
    const { head } = statement;
    const { isSkipping } = this;
    const condition = conditions.get(head);
    if (condition) {
      const conditional: OpenConditional = { statement, state: 'done', hasElse: false };
      this.open.push(conditional);
      if (!isSkipping) conditional.state = this.test(condition, statement);
    } else if (head === '.else' || head === '.elseif') {
      this.nextBranch(statement);
    } else if (head === '.endif') {
      if (!this.open.pop()) throw new Mistake('this .endif has no .if');
    } else {
      return isSkipping;
    }
    return true;
  }

  /** Forgets those opened since there were `depth`, and gives the statements that opened them. */
  closeTo(depth: number): Statement[] {
    return this.open.splice(depth).map(({ statement }) => statement);
  }

  private nextBranch(statement: Statement): void {
    const { head, text } = statement;
    const conditional = this.open.at(-1);
    if (!conditional) throw new Mistake(`this ${head} has no .if`);
    if (conditional.hasElse) throw new Mistake(`this ${head} comes after the .else of its .if`);
    const isSeeking = conditional.state === 'seeking';
    conditional.state = 'done';
    conditional.hasElse = head === '.else';
    if (conditional.hasElse) new Scanner(text, head.length).expectEnd();
    if (isSeeking) conditional.state = conditional.hasElse ? 'taking' : this.test(isNotZero, statement);
  }

  private test(condition: Condition, { text, head }: Statement): OpenConditional['state'] {
    const scanner = new Scanner(text, head.length);
    const holds = condition(scanner, this.assembly);
    scanner.expectEnd();
    return holds ? 'taking' : 'seeking';
  }
}
