import { describe, expect, test } from 'vitest';
import { decode } from '../../../core-sim/isa/decode.ts';
import { operandsOf } from '../../../core-sim/isa/encoding.ts';
import type { Instruction } from '../../../core-sim/isa/instruction.ts';
import { placeOperand } from '../../../core-sim/isa/operands.ts';
import { parseIsa } from '../../../core-sim/isa/isa-string.ts';
import { formsOf } from '../../../core-sim/program/assembler/instructions/forms.ts';
import { pseudoInstructions } from '../../../core-sim/program/assembler/instructions/pseudo-instructions.ts';
import { disassemble } from '../../../core-sim/program/disassembler/disassemble.ts';
import { EdgeValues } from '../../support/edge-values.ts';
import { standardIsa, wordsFromLlvm, wordsFromUs } from '../../support/encodings.ts';
import { runText } from '../../support/run-program.ts';

const EXAMPLES: Record<string, string> = {
  rd: 'a0',
  rs1: 'a1',
  rs2: 'a2',
  rt: 't2',
  fd: 'fa0',
  fs1: 'fa1',
  fs2: 'fa2',
  vd: 'v8',
  vs1: 'v16',
  vs2: 'v24',
  vs3: 'v8',
  vt: 'v4',
  vm: 'v0.t',
  value: '5',
  csr: 'mscratch',
};

/** Forms that only GNU as has, that need a thread's variable, or that LLVM expands through a table of addresses. */
const NOT_AS_IN_LLVM = /^(la\.tls|lga|add a0, a1, a2, 5|(scall|sbreak|vmcpy\.m)\b|f[rs]sr)/;

function wholeWord(short: Instruction): number {
  const { row } = short;
  return operandsOf(row).reduce((word, each) => word | placeOperand(each, short[each.field]), row.match) >>> 0;
}

describe.for([32, 64] as const)('RV%i', (xlen) => {
  const isa = parseIsa(standardIsa(xlen));

  function differences(statements: readonly string[], theirs: ReturnType<typeof wordsFromLlvm>, ours: string[]) {
    return statements.flatMap((text, index) => {
      const { words, error } = theirs[index];
      return words === ours[index] ? [] : `${text}: ${ours[index]}, but LLVM says ${words ?? error}`;
    });
  }

  test.for(['every extension', 'none'])('with %s, pseudo-instructions expand as in llvm-mc', (which, context) => {
    const name = which === 'none' ? `rv${xlen}i` : isa.name;
    const tried = parseIsa(name);
    const statements = pseudoInstructions
      .filter(
        ([written, , applies]) => (applies?.(tried) ?? true) && formsOf(tried).of(written.split(' ')[0]).length > 0,
      )
      .map(([written]) => written.replace(/(?<=[ (])\w+/g, (word) => EXAMPLES[word] ?? word))
      .filter((text) => !NOT_AS_IN_LLVM.test(text) && (name === isa.name || /^[sz]ext/.test(text)))
      .map((text, index) =>
        text.includes('address') ? `${text.replace('address', `to${index}`)}; nop; to${index}:` : text,
      );
    expect(differences(statements, wordsFromLlvm(context, name, statements), wordsFromUs(name, statements))).toEqual(
      [],
    );
  });

  test('.option rvc compresses what llvm-mc compresses', (context) => {
    const statements = Array.from({ length: 2 ** 16 / 43 }, (_, index) => index * 43).flatMap((parcel) => {
      const short = (parcel & 3) === 3 ? undefined : decode(parcel, 0, isa);
      if (!short || /branch|jump/.test(short.row.timing)) return [];
      return disassemble({ ...short, compressed: undefined, size: 4, word: wholeWord(short) });
    });
    const theirs = wordsFromLlvm(context, isa.name, statements, 'rvc');
    expect(differences(statements, theirs, wordsFromUs(isa.name, statements, 'rvc'))).toEqual([]);
  });

  test('li loads any value, in no more instructions than llvm-mc', (context) => {
    const base = `rv${xlen}i`;
    const edges = new EdgeValues();
    const values = Array.from({ length: 300 }, () => edges.integer(xlen));
    const statements = values.map((value) => `li t0, 0x${value.toString(16)}`);
    const [ours, theirs] = [wordsFromUs(base, statements), wordsFromLlvm(context, base, statements)];
    expect(statements.filter((_, index) => ours[index].length > (theirs[index].words?.length ?? 0))).toEqual([]);

    const load = xlen === 32 ? 'lw' : 'ld';
    const checks = statements.map(
      (text, index) => `${text}; ${load} t1, values + ${8 * index}; bne t0, t1, 1f; addi a0, a0, 1`,
    );
    expect(
      runText(`${checks.join('\n')}\n1: ret; .data; values: .dword ${values.join()}`, { isa: base }).exitCode,
    ).toBe(300);
  });
});
