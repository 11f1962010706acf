import { type Document, type ErrorCode, LineCounter, parseAllDocuments, type YAMLError } from 'yaml';
import { InputError, type Place } from '../../core-sim/input-error.ts';
import { MEBIBYTE } from '../files/file-source.ts';
import { mistakeAt } from './mistakes.ts';
import type { YamlNode } from './nodes.ts';
import { TreeBuilder } from './tree-builder.ts';

export const MOST_YAML_BYTES = MEBIBYTE;

/** Indentation and a first key. Text copied from a web page has no-break spaces there, which YAML takes for letters. */
const LINE_START = /^[ \u00a0-]*([\w-]+:\u00a0)?/gm;

/** For the errors whose own words speak to a parser's author. */
const EXPLANATIONS: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: 'YAML is indented with spaces, not tabs',
  BLOCK_AS_IMPLICIT_KEY: 'a second key begins inside this value; check the indentation, or quote text that holds ": "',
  MULTILINE_IMPLICIT_KEY: 'expected "key: value" here; check the indentation, and that a space follows each colon',
  RESOURCE_EXHAUSTION: 'lists and mappings are nested too deeply',
  TAG_RESOLVE_FAILED: 'YAML reads a leading "!" as a tag; put the value in quotes',
};

function explain({ code, message, pos }: YAMLError, text: string): string {
  if (text.startsWith('```', pos[0])) return 'this line is a Markdown fence, not YAML; remove it';
  return EXPLANATIONS[code] ?? message.charAt(0).toLowerCase() + message.slice(1);
}

/** The first only: the parser's later errors mostly follow from it. */
function firstSyntaxError({ errors, warnings }: Document, text: string): YAMLError | undefined {
  // A standard tag, such as `!!int`, does no harm. Any other would swallow the start of `!dualIssue && lanes > 1`.
  const tags = warnings.filter(({ code, pos }) => code === 'TAG_RESOLVE_FAILED' && !text.startsWith('!!', pos[0]));
  return [...tags, ...errors].sort((a, b) => a.pos[0] - b.pos[0])[0];
}

/** Reads a file's one document. Throws a located InputError if it is not YAML, or passes a limit. */
export function parseYaml(file: string, saved: string): YamlNode {
  const text = saved.replace(LINE_START, (start) => start.replaceAll('\u00a0', ' '));
  const lineCounter = new LineCounter();
  const placeOf = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line, column: col };
  };
  // Repeated keys are found later, when their spellings can be compared.
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter } as const;

  const builder = new TreeBuilder(text, placeOf);
  const roots = parseAllDocuments(text, options).flatMap((document) => {
    const error = firstSyntaxError(document, text);
    if (error) throw new InputError({ ...placeOf(error.pos[0]), message: explain(error, text) });
    const root = builder.build(document.contents);
    return root.kind === 'empty' ? [] : [root];
  });
  if (roots.length > 1) throw mistakeAt(roots[1].place, 'a second YAML document begins here; a file holds only one');
  return roots[0] ?? { kind: 'empty', place: { file, line: 1, column: 1 } };
}
