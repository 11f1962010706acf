// Conditions on a design's measures and parameters, such as "area < 500".
import { estimateUnits } from '../../core-sim/cost/estimates.ts';
import { compileCondition, type Condition, type Quantity } from '../../core-sim/expression/condition.ts';
import { ExpressionError } from '../../core-sim/expression/expression.ts';
import { parseExpression } from '../../core-sim/expression/parse.ts';
import { tokenise } from '../../core-sim/expression/tokens.ts';
import { InputError } from '../../core-sim/input-error.ts';
import { matchName } from '../../core-sim/names.ts';
import { type BuiltDesign, designQuantities, type MachineNames } from '../sweep-file/design-quantities.ts';
import { countOf } from '../terminal/format.ts';
import { type MeasureName, measureNames, type Measures } from './measures.ts';
import { boundsOf } from './pareto.ts';

export interface Judged extends BuiltDesign {
  readonly measures: Measures;
}

export interface Constraint {
  readonly text: string;
  /** Those that it names. */
  readonly measures: readonly MeasureName[];
  readonly holds: Condition<Judged>;
}

const units: Partial<Record<MeasureName, string>> = estimateUnits;

/** The parts of "a and b and c", so that a message can name the one that fails. */
function partsOf(text: string): string[] {
  const root = parseExpression(text);
  if (root.kind !== 'binary' || root.operator !== '&&') return [text.trim()];
  const tokens = tokenise(text);
  const at = tokens.findIndex(({ offset }) => offset === root.offset);
  const before = (symbol: string): number => tokens.slice(0, at).filter((token) => token.text === symbol).length;
  if (before('(') !== before(')')) return [text.trim()];
  return [text.slice(0, root.offset), text.slice(tokens[at + 1].offset)].flatMap(partsOf);
}

/** One for each part that `and` joins. Throws an ExpressionError. */
export function compileConstraints(written: string, machines: MachineNames): Constraint[] {
  const quantities: Record<string, Quantity<Judged>> = {};
  for (const name of measureNames) quantities[name] = { type: 'number', of: ({ measures }) => measures[name] };
  const vocabulary = { noun: 'measure or parameter', quantities: { ...quantities, ...designQuantities(machines) } };
  // A mistake is placed in the whole text.
  compileCondition(written, vocabulary);
  return partsOf(written).map((text) => ({
    text,
    measures: [...new Set(tokenise(text).flatMap((token) => matchName(token.text, measureNames) ?? []))],
    holds: compileCondition(text, vocabulary),
  }));
}

/** For conditions that come from no file. */
export function readConstraints(written: readonly string[], machines: MachineNames): Constraint[] {
  return written.flatMap((text) => {
    try {
      return compileConstraints(text, machines);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      throw new InputError(`in "${text}" at column ${error.offset + 1}: ${error.message}`);
    }
  });
}

export function meetsAll(constraints: readonly Constraint[], design: Judged): boolean {
  return constraints.every(({ holds }) => holds(design));
}

export function measuresIn(constraints: readonly Constraint[]): MeasureName[] {
  return [...new Set(constraints.flatMap(({ measures }) => measures))];
}

/** As a constraint would spell it, with no prefix on the unit. */
export function spellAmount(amount: number): string {
  return amount > 0 && amount < 0.001
    ? amount.toExponential(3)
    : String(Number(amount.toPrecision(amount < 1e4 ? 4 : 9)));
}

function describeRange(name: MeasureName, designs: readonly Judged[]): string {
  const { least, most } = boundsOf(designs.map(({ measures }) => [measures[name]]));
  return `${name} runs from ${spellAmount(least[0])} to ${spellAmount(most[0])} ${units[name] ?? ''}`.trimEnd();
}

/** Names the first constraint that leaves none of `designs`, and says what they do reach. There must be one. */
export function whyNoneMeets(constraints: readonly Constraint[], designs: readonly Judged[]): string {
  const impossible = constraints.filter(({ holds }) => !designs.some(holds));
  const met: string[] = [];
  for (const { text, measures, holds } of [...impossible, ...constraints]) {
    const left = designs.filter(holds);
    if (left.length === 0) {
      const among = `among the ${countOf(designs.length, 'design')}${met.length > 0 ? ` with ${met.join(' and ')}` : ''}`;
      const ranges = measures.map((name) => `; ${describeRange(name, designs)}`);
      return `no design meets "${text}" ${among}${ranges.join('')}`;
    }
    if (left.length < designs.length) met.push(`"${text}"`);
    designs = left;
  }
  throw new Error('some design meets every constraint');
}
