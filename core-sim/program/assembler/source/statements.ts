// Cuts source text into statements: labels, directives, instructions and macro calls, without their comments.

export interface Origin {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The macro call that it came from. */
  readonly call?: { readonly macro: string; readonly statement: Statement };
  /** How many characters are as the file has them, if a macro's arguments have replaced some after those. */
  readonly asWritten?: number;
}

export interface Statement extends Origin {
  readonly text: string;
  /** Its first word in lower case, or `:` for a label. */
  readonly head: string;
}

export const NAME = /[A-Za-z_.$\u00a1-\u1fff\u3001-\ufefe][\w.$\u00a1-\u1fff\u3001-\ufefe]*/;
export const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/;
/** GNU as does not need the closing quote. */
export const CHARACTER = /'(?:\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3}|.)|[^\\\n])'?/;

// A string with no closing quote takes the rest of its line.
const QUOTED = `${STRING.source}?|${CHARACTER.source}`;
const QUOTED_OR_COMMENT = new RegExp(`(${QUOTED})|(/\\*[^]*?(?:\\*/|$))|(?:#|//).*`, 'g');
const QUOTED_OR_SEPARATOR = new RegExp(`${QUOTED}|(;)`, 'g');
const LABEL = new RegExp(`\\s*(?:${NAME.source}|\\d+|${STRING.source})\\s*:`, 'y');
const HEAD = new RegExp(`^${NAME.source}`);
const MAY_SPLIT = /[;:#]|\/[*/]/;

/** It becomes spaces, so that what follows it keeps its line and column. One left open would hide the rest of the file. */
function blankBlock(comment: string): string {
  return comment.slice(2).endsWith('*/') ? comment.replace(/[^\n]+/g, blank) : ';.error "this comment has no end"';
}

function blankComments(text: string): string {
  return text.replace(
    QUOTED_OR_COMMENT,
    (_, quoted?: string, block?: string) => quoted ?? (block ? blankBlock(block) : ''),
  );
}

const blank = (text: string): string => ' '.repeat(text.length);
const headOf = (text: string): string => HEAD.exec(text)?.[0].toLowerCase() ?? '';

function statementEnds(line: string): number[] {
  if (!line.includes(';')) return [line.length];
  const separators = [...line.matchAll(QUOTED_OR_SEPARATOR)].filter((match) => match[1]);
  return [...separators.map(({ index }) => index), line.length];
}

/** The statement that lies from `start` to `end` of a line that begins at `origin`. */
function statementIn(line: string, start: number, end: number, origin: Origin, head?: string): Statement {
  const { file, call, asWritten } = origin;
  const indented = line.slice(start, end).trimStart();
  const text = indented.trimEnd();
  const column = origin.column + Math.min(end - indented.length, asWritten ?? Infinity);
  const stillAsWritten = start > 0 ? asWritten && 0 : asWritten;
  return { file, line: origin.line, column, call, asWritten: stillAsWritten, text, head: head ?? headOf(text) };
}

function* splitLine(line: string, origin: Origin): Generator<Statement> {
  let start = 0;
  for (const end of statementEnds(line)) {
    for (LABEL.lastIndex = start; LABEL.test(line); LABEL.lastIndex = start) {
      const labelStart = start;
      start = LABEL.lastIndex;
      yield statementIn(line, labelStart, start, origin, ':');
    }
    const rest = statementIn(line, start, end, origin);
    if (rest.text !== '') yield rest;
    start = end + 1;
  }
}

/** The statements of `text`, which begins at `origin`. */
export function* splitStatements(text: string, origin: Origin): Generator<Statement> {
  const { file, column, call, asWritten } = origin;
  const lines = blankComments(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n')).split('\n');
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (line === '') continue;
    const lineOrigin = { file, line: origin.line + index, column, call, asWritten };
    const only = onlyStatement(line, lineOrigin);
    if (only) yield only;
    else yield* splitLine(line, lineOrigin);
  }
}

/** A quick answer for the usual line, which holds one statement and no comment. */
export function onlyStatement(line: string, origin: Origin): Statement | undefined {
  const statement = MAY_SPLIT.test(line) ? undefined : statementIn(line, 0, line.length, origin);
  return statement?.text ? statement : undefined;
}
