// Every row of the tables goes from seeded words to text, and back through both our assembler and LLVM's.
import { describe, expect, test } from 'vitest';
import { decode, existsAt, instructionSize, missingExtension } from '../../../core-sim/isa/decode.ts';
import { maskOf, operandsOf } from '../../../core-sim/isa/encoding.ts';
import { extensionNames } from '../../../core-sim/isa/extensions.ts';
import { instructionSetOf } from '../../../core-sim/isa/instruction-set.ts';
import type { Encoding } from '../../../core-sim/isa/instruction.ts';
import { type Isa, parseIsa } from '../../../core-sim/isa/isa-string.ts';
import { disassemble } from '../../../core-sim/program/disassembler/disassemble.ts';
import { randomWords, standardIsa, wordsFromLlvm, wordsFromUs } from '../../support/encodings.ts';

const WORDS_A_ROW = 5;
/** With only these bits, the registers are v8, v16 and v24, which suit every vector instruction. */
const SEPARATE_GROUPS = (8 << 7) | (16 << 15) | (24 << 20);

const isStandard = ({ extensions }: Encoding) => extensions.every((name) => !name.startsWith('x'));

function rowsOf(isa: Isa): Encoding[] {
  const { rows, compressedRows } = instructionSetOf(isa);
  return [...rows, ...compressedRows].filter((row) => existsAt(row, isa));
}

/** All operand bits clear, all set, and random. A word that turns out to be another row's is left out. */
function samplesOf(rows: readonly Encoding[], isa: Isa) {
  const random = randomWords(rows.length * WORDS_A_ROW);
  return rows.flatMap((row, index) => {
    const free = ~maskOf(row) & ~(row.ignoredBits ?? 0);
    return [0, -1, SEPARATE_GROUPS, ...random.slice(index * WORDS_A_ROW, (index + 1) * WORDS_A_ROW)].flatMap((bits) => {
      const instruction = decode((row.match | (bits & free)) >>> 0, 0, isa);
      const isOfRow = instruction && (instruction.compressed ?? instruction.row) === row;
      return isOfRow ? { row, word: instruction.word, text: disassemble(instruction, { isa }) } : [];
    });
  });
}

type Sample = ReturnType<typeof samplesOf>[number];

function expectAgreement(
  rows: readonly Encoding[],
  samples: readonly Sample[],
  words: readonly (string | undefined)[],
) {
  const taken = samples.map((sample, index) => ({ ...sample, got: words[index] })).filter(({ got }) => got);
  const wrong = taken.filter(({ word, got = '' }) => parseInt(got, 16) !== word);
  expect(wrong.map(({ text, word, got }) => `${text} is ${word.toString(16)}, not ${got}`)).toEqual([]);
  const covered = new Set(
    taken
      .filter(({ row, word, text }) => !text.startsWith('.') && (word !== row.match || operandsOf(row).length === 0))
      .map(({ row }) => row),
  );
  expect(
    rows.filter((row) => !covered.has(row)).map(({ name }) => name),
    'rows not covered',
  ).toEqual([]);
}

describe.for([32, 64] as const)('RV%i', (xlen) => {
  const standard = parseIsa(standardIsa(xlen));

  test('every standard row is encoded as llvm-mc encodes it', (context) => {
    const rows = rowsOf(standard).filter(isStandard);
    const samples = samplesOf(rows, standard);
    const theirs = wordsFromLlvm(
      context,
      standard.name,
      samples.map(({ text }) => text),
    );
    expectAgreement(
      rows,
      samples,
      theirs.map(({ words }) => words),
    );
    // LLVM refuses some hints, and vector registers that overlap or are out of line, which here fault when they run.
    const refused = samples.filter((_, index) => theirs[index].error).map(({ text }) => text);
    expect(refused.filter((text) => !/^v|^c\.(s(ll|rl|ra)i|addi) \w+, 0$/.test(text))).toEqual([]);
  });

  // Extensions that LLVM lacks may share opcodes, so each is tried by itself.
  const custom = extensionNames.filter((name) => name.startsWith('x'));

  test.for(['standard', ...custom])('every %s row assembles back from its disassembly', (name) => {
    const isa = name === 'standard' ? standard : parseIsa(`${standard.name}_${name}`);
    const rows = rowsOf(isa).filter((row) => !missingExtension(row, isa) && isStandard(row) === (name === 'standard'));
    const samples = samplesOf(rows, isa);
    expectAgreement(
      rows,
      samples,
      wordsFromUs(
        isa.name,
        samples.map(({ text }) => text),
      ),
    );
  });

  test('any word that decodes assembles back, even with reserved bits set', () => {
    const parcels = Array.from({ length: 2 ** 16 / 7 }, (_, index) => index * 7);
    const fences = randomWords(200).map((word) => ((word & ~0x607f) | 0x0f) >>> 0);
    const decoded = [...parcels, ...fences, ...randomWords(5000)]
      .flatMap((word) => decode(instructionSize(word) === 4 ? word : word & 0xffff, 0, standard) ?? [])
      .filter(({ row }) => isStandard(row));
    const words = wordsFromUs(
      standard.name,
      decoded.map((each) => disassemble(each)),
    );
    expect(
      decoded.filter(({ word }, index) => parseInt(words[index], 16) !== word).map((each) => disassemble(each)),
    ).toEqual([]);
  });
});
