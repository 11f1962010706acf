// What a user may tell a compiler. It gets each word as an argument of its own, and no shell sees any.
import { InputError } from '../../../core-sim/input-error.ts';
import type { Settings } from '../../../core-sim/setting.ts';

/** Those that choose the code. The others could name a program to run, or a file to write. */
const ALLOWED = /^(-[OfmgDUIWR]|-std=|--param=|-(w|ansi|pedantic|pedantic-errors)$)/;
const REFUSED = /^(-W[alp],|-f(pass-)?plugin|-fuse-ld|-mllvm=--?(load|pass-plugin))/;
const SET_BY_MACHINE = /^-m(arch|abi)=/;

/** Flags whose value may be the next word, and what joins the two. */
const JOINERS: Readonly<Record<string, string>> = { '-D': '', '-U': '', '-I': '', '-mllvm': '=', '--param': '=' };

const C_NAME = /^[A-Za-z_]\w*$/;

export const isCName = (name: string): boolean => C_NAME.test(name);

function splitWords(text: string): string[] {
  if (/\p{Cc}/u.test(text.replace(/\s/g, ''))) throw new InputError('flags may not hold control characters');
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

function checkFlag(flag: string): string {
  if (SET_BY_MACHINE.test(flag)) throw new InputError(`${flag} cannot be given: it follows the machine's isa`);
  if (ALLOWED.test(flag) && !REFUSED.test(flag)) return flag;
  throw new InputError(
    `"${flag}" is not a flag that can be given; use those that choose the code, such as -O, -f, -m, -D, -I, -W and -std`,
  );
}

/** Splits at the spaces outside quotes. Throws an InputError for a flag that is not allowed. */
export function readFlags(text: string): string[] {
  const words = splitWords(text);
  const flags: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (Object.hasOwn(JOINERS, word)) {
      const value = words.shift();
      if (!value) throw new InputError(`${word} needs a value`);
      word += JOINERS[word] + value;
    }
    flags.push(checkFlag(word));
  }
  return flags;
}

export function readMacroName(written: string): string {
  if (isCName(written)) return written;
  throw new InputError(`"${written}" cannot name a macro: use letters, digits and _`);
}

export function macroFlags(macros: Settings): string[] {
  return Object.entries(macros).map(([name, value]) => {
    if (/\p{Cc}/u.test(String(value))) throw new InputError(`the value of ${name} must be one line of text`);
    return `-D${readMacroName(name)}=${typeof value === 'boolean' ? Number(value) : value}`;
  });
}
