import { unknownName } from '../../../names.ts';
import { Mistake, quoted } from '../mistakes.ts';
import type { Body } from './body.ts';
import type { Scanner } from './scanner.ts';
import { CHARACTER, STRING } from './statements.ts';

interface Parameter {
  readonly name: string;
  readonly fallback: string;
  readonly isRequired: boolean;
  /** Takes the rest of the call, commas included. */
  readonly isVariadic: boolean;
}

export interface Macro {
  readonly name: string;
  readonly parameters: ReadonlyMap<string, Parameter>;
  readonly body: Body;
  /** Labels that get another name in each call. */
  readonly locals: readonly string[];
}

const PARAMETER_NAME = /[A-Za-z_$.][\w$.]*/y;
const NAMED_ARGUMENT = /[A-Za-z_$.][\w$.]*\s*=(?!=)/y;
const ARGUMENT_PART = new RegExp(`${STRING.source}?|${CHARACTER.source}|[\\w.$]+|\\S`, 'y');
const PLAIN_ARGUMENT = /[\w.$]+(?=,|$)/y;
const OPERATOR = /^[-+*/%<>=!~&|^]$/;
const WHOLE_STRING = new RegExp(`^${STRING.source}$`);

/** An argument ends at a comma, or at a space with no operator beside it. Brackets and quotes keep it together. */
export function readArgument(scanner: Scanner): string {
  const plain = scanner.match(PLAIN_ARGUMENT);
  if (plain !== undefined) {
    scanner.accept(',');
    return plain;
  }
  const start = scanner.position;
  let [end, depth, previous] = [start, 0, ''];
  for (let part; (part = scanner.peek(ARGUMENT_PART)) !== undefined; previous = part) {
    const isApart = scanner.position > end && !OPERATOR.test(previous) && !OPERATOR.test(part);
    if (depth <= 0 && (part === ',' || isApart)) break;
    depth += Number(part === '(') - Number(part === ')');
    end = scanner.position + part.length;
    scanner.moveTo(end);
  }
  const text = scanner.text.slice(start, end);
  scanner.accept(',');
  return WHOLE_STRING.test(text) ? text.slice(1, -1) : text;
}

export function readParameterName(scanner: Scanner): string {
  return scanner.match(PARAMETER_NAME) ?? scanner.fail('the name of a parameter');
}

function readParameter(scanner: Scanner): Parameter {
  const name = readParameterName(scanner);
  const qualifier = scanner.accept(':') && (scanner.match(/(req|vararg)\b/y) ?? scanner.fail('"req" or "vararg"'));
  const fallback = scanner.accept('=') ? readArgument(scanner) : '';
  scanner.accept(',');
  return { name, fallback, isRequired: qualifier === 'req', isVariadic: qualifier === 'vararg' };
}

/** Reads what follows `.macro`. */
export function readHeading(scanner: Scanner): Pick<Macro, 'name' | 'parameters'> {
  const name = scanner.name('the name of the macro');
  scanner.accept(',');
  const parameters = new Map<string, Parameter>();
  while (!scanner.atEnd) {
    const { offset } = scanner;
    const parameter = readParameter(scanner);
    if (parameters.has(parameter.name)) throw new Mistake(`there are two parameters ${quoted(parameter.name)}`, offset);
    parameters.set(parameter.name, parameter);
  }
  return { name, parameters };
}

export function readArguments(
  scanner: Scanner,
  { name, parameters }: Macro,
  readOne: (scanner: Scanner) => string,
): Map<string, string> {
  const given = new Map<string, string>();
  for (const inOrder = parameters.values(); !scanner.atEnd;) {
    const { offset } = scanner;
    const named = scanner.match(NAMED_ARGUMENT)?.slice(0, -1).trim();
    const parameter = named === undefined ? inOrder.next().value : parameters.get(named);
    if (!parameter) {
      const tooMany = `too many arguments for macro ${quoted(name)}, which takes ${parameters.size}`;
      throw new Mistake(named === undefined ? tooMany : unknownName('parameter', named, parameters.keys()), offset);
    }
    given.set(parameter.name, parameter.isVariadic ? scanner.rest() : readOne(scanner));
  }
  for (const parameter of parameters.values()) {
    if (given.get(parameter.name)) continue;
    if (parameter.isRequired) throw new Mistake(`macro ${quoted(name)} needs a value for ${quoted(parameter.name)}`);
    given.set(parameter.name, parameter.fallback);
  }
  return given;
}
