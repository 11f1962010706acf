import { unknownName } from '../../../names.ts';
import { MOST_CHARACTERS } from '../limits.ts';
import { LimitReached, Mistake, quoted } from '../mistakes.ts';
import type { Scanner } from './scanner.ts';
import { CHARACTER, splitStatements, type Statement, STRING } from './statements.ts';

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
  readonly body: readonly Statement[];
}

/** The text that replaces each `\name`. */
export type Arguments = ReadonlyMap<string, string>;

const PARAMETER_NAME = /[A-Za-z_$.][\w$.]*/y;
const NAMED_ARGUMENT = /[A-Za-z_$.][\w$.]*\s*=(?!=)/y;
const ARGUMENT_PART = new RegExp(`${STRING.source}|${CHARACTER.source}|[\\w.$]+|\\S`, 'y');
const OPERATOR = /^[-+*/%<>=!~&|^]$/;
const WHOLE_STRING = new RegExp(`^${STRING.source}$`);

/** An argument ends at a comma, or at a space with no operator beside it. Brackets and quotes keep it together. */
export function readArgument(scanner: Scanner): string {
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
export function readMacro(scanner: Scanner, body: readonly Statement[]): Macro {
  const name = scanner.name('the name of the macro');
  scanner.accept(',');
  const parameters = new Map<string, Parameter>();
  while (!scanner.atEnd) {
    const { offset } = scanner;
    const parameter = readParameter(scanner);
    if (parameters.has(parameter.name)) throw new Mistake(`there are two parameters ${quoted(parameter.name)}`, offset);
    parameters.set(parameter.name, parameter);
  }
  return { name, parameters, body };
}

export function readArguments(scanner: Scanner, { name, parameters }: Macro): Map<string, string> {
  const given = new Map<string, string>();
  for (const inOrder = parameters.values(); !scanner.atEnd;) {
    const { offset } = scanner;
    const named = scanner.match(NAMED_ARGUMENT)?.slice(0, -1).trim();
    const parameter = named === undefined ? inOrder.next().value : parameters.get(named);
    if (!parameter) {
      const tooMany = `too many arguments for macro ${quoted(name)}, which takes ${parameters.size}`;
      throw new Mistake(named === undefined ? tooMany : unknownName('parameter', named, parameters.keys()), offset);
    }
    given.set(parameter.name, parameter.isVariadic ? scanner.rest() : readArgument(scanner));
  }
  for (const parameter of parameters.values()) {
    if (given.get(parameter.name)) continue;
    if (parameter.isRequired) throw new Mistake(`macro ${quoted(name)} needs a value for ${quoted(parameter.name)}`);
    given.set(parameter.name, parameter.fallback);
  }
  return given;
}

const REFERENCE = /\\(\(\)|[@+]|[\w$]+)((?:\.[\w$]+)*)/g;

function substitute(text: string, values: Arguments): string {
  let length = text.length;
  return text.replace(REFERENCE, (whole, name: string, dotted: string, offset: number) => {
    // The `\()` of an inner macro or repeat must stay until the name before it is replaced.
    if (name === '()') return endsWithUnknownName(text, offset, values) ? whole : dotted;
    const value = values.get(name + dotted) ?? (values.has(name) ? values.get(name) + dotted : whole);
    length += value.length;
    if (length > MOST_CHARACTERS) throw new LimitReached(`this expands to more than ${MOST_CHARACTERS} characters`);
    return value;
  });
}

const REFERENCE_BEFORE = /(?<=\\([A-Za-z_$][\w$]*))/y;

function endsWithUnknownName(text: string, end: number, values: Arguments): boolean {
  REFERENCE_BEFORE.lastIndex = end;
  const name = REFERENCE_BEFORE.exec(text)?.[1];
  return name !== undefined && !values.has(name);
}

/** The statements of a body with `values` in place. `call` is set when the body is a macro's. */
export function* expandBody(
  body: readonly Statement[],
  values: Arguments,
  call?: Statement['call'],
): Generator<Statement> {
  for (const statement of body) {
    const called = call ? { ...statement, call } : statement;
    const firstReference = statement.text.indexOf('\\');
    if (firstReference < 0) {
      yield called;
    } else {
      const asWritten = Math.min(firstReference, statement.asWritten ?? Infinity);
      yield* splitStatements(substitute(statement.text, values), { ...called, asWritten });
    }
  }
}
