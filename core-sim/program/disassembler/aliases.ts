// Shows an instruction as the pseudo-instruction that people know it by, by reading the assembler's table backwards.
import { pseudoInstructions, pseudoOperands } from '../assembler/instructions/pseudo-instructions.ts';

const FAMILIAR = new RegExp(
  `^(${[
    '(c\\.)?nop|li|mv|not|negw?|s(eq|ne)z|sext\\.w|b..z|j|jal|jr|jalr|ret|csr[rw]',
    'f(mv|neg|abs)\\.[hsd]|v(neg|not|fneg|fabs)\\.v|vm(mv|not|clr|set)\\.m',
  ].join('|')})( |$)`,
);

interface Alias {
  readonly mnemonic: string;
  readonly pattern: RegExp;
  readonly replacement: string;
}

const OPERAND = /(?<=[ (])\w+/g;
const isOperand = (word: string): boolean => Object.hasOwn(pseudoOperands, word);

function aliasOf(written: string, expansion: string): Alias {
  const seen = new Set<string>();
  const source = expansion.replace(OPERAND, (word) => {
    if (!isOperand(word)) return word;
    return seen.has(word) ? `\\k<${word}>` : (seen.add(word), `{${word}}`);
  });
  const pattern = source
    .replace(/[.()]/g, '\\$&')
    .replace(', {vm}', '(?<vm>, v0\\.t)?')
    .replace(/\{(\w+)\}/g, '(?<$1>[^,]+)');
  const replacement = written.replace(OPERAND, (word) => (isOperand(word) ? `$<${word}>` : word));
  return {
    mnemonic: expansion.split(' ', 1)[0],
    pattern: new RegExp(`^${pattern}$`),
    replacement: replacement.replace(', $<vm>', () => '$<vm>'),
  };
}

let aliases: readonly Alias[] | undefined;

/** The shortest familiar way to write `text`, which is a real instruction with this mnemonic. */
export function withAlias(mnemonic: string, text: string): string {
  aliases ??= [...pseudoInstructions, ['li rd, value', 'addi rd, zero, value']]
    .filter(([written]) => FAMILIAR.test(written))
    .map(([written, expansion]) => aliasOf(written, expansion));
  return aliases
    .filter((alias) => alias.mnemonic === mnemonic)
    .map(({ pattern, replacement }) => text.replace(pattern, replacement))
    .reduce((shortest, each) => (each.length < shortest.length ? each : shortest), text);
}
