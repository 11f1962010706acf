import { type AssemblySymbol, combine, type Expression, isLocation } from './expression.ts';
import { DEEPEST_EXPRESSION, MOST_EVALUATION_STEPS } from './limits.ts';
import { LimitReached, Mistake } from './mistakes.ts';
import { addressOf } from './section.ts';

/** Works out expressions that had to wait for later symbols, or for layout. */
export class Evaluator {
  private readonly whyUndefined: (symbol: AssemblySymbol) => string;
  private steps = 0;

  constructor(whyUndefined: (symbol: AssemblySymbol) => string) {
    this.whyUndefined = whyUndefined;
  }

  /** The expression as far as the symbols defined so far tell it, without addresses. */
  simplify(expression: Expression): Expression {
    return this.reduce(expression, false, 0);
  }

  /** The value with addresses as layout has them. A mistake is blamed on `offset`. */
  valueOf(expression: Expression, offset = 0): bigint {
    try {
      return this.reduce(expression, true, 0) as bigint;
    } catch (error) {
      if (error instanceof Mistake && !(error instanceof LimitReached)) throw new Mistake(error.message, offset);
      throw error;
    }
  }

  /** Once the program `isLaidOut`, the result is always a number. */
  private reduce(expression: Expression, isLaidOut: boolean, depth: number): Expression {
    if (typeof expression === 'bigint') return expression;
    if (++this.steps > MOST_EVALUATION_STEPS) throw new LimitReached('the expressions take too long to work out');
    if (depth > DEEPEST_EXPRESSION) {
      throw new Mistake(`a symbol is defined in terms of itself, or through more than ${DEEPEST_EXPRESSION} steps`);
    }
    const reduce = (inner: Expression): Expression => this.reduce(inner, isLaidOut, depth + 1);

    switch (expression.kind) {
      case 'location':
        return isLaidOut ? addressOf(expression) : expression;
      case 'operation':
        return combine(expression.operator, reduce(expression.left), reduce(expression.right));
      case 'symbol':
        if (expression.definition !== undefined) return reduce(expression.definition);
        if (isLaidOut) throw new Mistake(this.whyUndefined(expression));
        return expression;
      case 'pairedOffset': {
        if (!isLaidOut) return expression;
        const label = this.reduce(expression.label, false, depth + 1);
        const offset = isLocation(label) ? label.run.pcOffsets?.get(label.offset) : undefined;
        if (offset === undefined) throw new Mistake('%pcrel_lo must name the label of an auipc with %pcrel_hi');
        return reduce(offset);
      }
    }
  }
}
