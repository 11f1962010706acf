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
const QUOTED_OR_COMMENT = new RegExp(`(${QUOTED})|/\\*[^]*?(?:\\*/|$)|(?:#|//).*`, 'g');
const QUOTED_OR_SEPARATOR = new RegExp(`${QUOTED}|(;)`, 'g');
const LABEL = new RegExp(`\\s*(?:${NAME.source}|\\d+|${STRING.source})\\s*:`, 'y');
const HEAD = new RegExp(`^${NAME.source}`);

/** Comments become spaces, so that what follows them keeps its line and column. */
function blankComments(text: string): string {
  return text.replace(QUOTED_OR_COMMENT, (match, isQuoted) => (isQuoted ? match : match.replace(/[^\n]+/g, blank)));
}

const blank = (text: string): string => ' '.repeat(text.length);

function statementEnds(line: string): number[] {
  const separators = line.includes(';') ? [...line.matchAll(QUOTED_OR_SEPARATOR)].filter((match) => match[1]) : [];
  return [...separators.map(({ index }) => index), line.length];
}

/** The statements of `text`, which begins at `origin`. */
export function* splitStatements(text: string, origin: Origin): Generator<Statement> {
  const { file, call, asWritten } = origin;
  const lines = blankComments(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n')).split('\n');
  for (const [index, line] of lines.entries()) {
    const statement = (written: string, start: number, head?: string): Statement => {
      const text = written.trim();
      const column = origin.column + Math.min(start + written.search(/\S/), asWritten ?? Infinity);
      head ??= HEAD.exec(text)?.[0].toLowerCase() ?? '';
      return {
        file,
        line: origin.line + index,
        column,
        call,
        asWritten: start > 0 ? asWritten && 0 : asWritten,
        text,
        head,
      };
    };

    let start = 0;
    for (const end of statementEnds(line)) {
      for (LABEL.lastIndex = start; LABEL.test(line); LABEL.lastIndex = start) {
        const labelStart = start;
        start = LABEL.lastIndex;
        yield statement(line.slice(labelStart, start), labelStart, ':');
      }
      const rest = line.slice(start, end);
      if (rest.trim() !== '') yield statement(rest, start);
      start = end + 1;
    }
  }
}
