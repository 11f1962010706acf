// What our assembler and LLVM's make of each of many statements: its instructions in hexadecimal, with spaces between.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import type { TestContext } from 'vitest';
import { instructionSize } from '../../core-sim/isa/decode.ts';
import { extensionNames } from '../../core-sim/isa/extensions.ts';
import { parseIsa, type Xlen } from '../../core-sim/isa/isa-string.ts';
import { wordDigits } from '../../core-sim/program/disassembler/disassemble.ts';
import { readElf } from '../../core-sim/program/elf/read-elf.ts';
import type { Program } from '../../core-sim/program/program.ts';
import { assembleText, bytesAt } from './assembly.ts';
import { temporaryFolder } from './folder.ts';
import { requireTool } from './system-tools.ts';

/** Every standard extension that there is. */
export function standardIsa(xlen: Xlen): string {
  const long = extensionNames.filter((name) => name.startsWith('z') && (name !== 'zcf' || xlen === 32));
  return parseIsa([`rv${xlen}gcv`, ...long].join('_')).name;
}

export function randomWords(count: number): number[] {
  return fc.sample(fc.noBias(fc.integer({ min: 0, max: 2 ** 32 - 1 })), count);
}

/** Line N + 2 holds statement N. */
function programText(statements: readonly string[], option: string): string {
  const lines = statements.map((statement, index) => `at${index}: ${statement}`);
  return [`.globl _start; .option ${option}; _start:`, ...lines, `at${statements.length}:\n`].join('\n');
}

function wordsOf(program: Program, index: number): string {
  const [start, end] = [index, index + 1].map((each) => program.symbols.get(`at${each}`)?.address ?? 0);
  const bytes = bytesAt(program, start, end);
  const words: string[] = [];
  for (let offset = 0, size; offset < bytes.length; offset += size) {
    size = instructionSize(bytes[offset]);
    words.push(wordDigits(bytes.readUIntLE(offset, size), size));
  }
  return words.join(' ');
}

export function wordsFromUs(isa: string, statements: readonly string[], option = 'norvc'): string[] {
  const program = assembleText(programText(statements, option), isa);
  return statements.map((_, index) => wordsOf(program, index));
}

/** Assembles and links with llvm-mc and lld. Gives llvm-mc's complaints instead, if it has any. */
export function buildWithLlvm(context: TestContext, isa: string, text: string): Program | string {
  const { xlen, extensions } = parseIsa(isa);
  const features = [...extensions].filter((name) => name !== 'i').map((name) => `+${name}`);
  const options = { cwd: temporaryFolder({ 'test.s': text }), encoding: 'utf8', maxBuffer: Infinity } as const;
  const assembling = [
    `-triple=riscv${xlen}`,
    `-mattr=${features.join(',')}`,
    '-filetype=obj',
    'test.s',
    '-o',
    'test.o',
  ];
  const { status, stderr } = spawnSync(requireTool(context, 'llvmMc'), assembling, options);
  if (status !== 0) return stderr;
  const linked = spawnSync(requireTool(context, 'lld'), ['--no-relax', 'test.o'], options);
  if (linked.status !== 0) throw new Error(linked.stderr);
  return readElf(readFileSync(path.join(options.cwd, 'a.out')), 'a.out');
}

/** LLVM takes a compressed mnemonic only where it would also compress of its own accord. */
const allowingCompressed = (text: string) =>
  text.startsWith('c.') ? `.option push; .option rvc; ${text}; .option pop` : text;

export function wordsFromLlvm(
  context: TestContext,
  isa: string,
  statements: readonly string[],
  option = 'norvc',
): { words?: string; error?: string }[] {
  const errors = new Map<number, string>();
  for (;;) {
    const kept = statements.map((text, index) => (errors.has(index) ? '' : allowingCompressed(text)));
    const built = buildWithLlvm(context, isa, programText(kept, option));
    if (typeof built !== 'string') {
      return kept.map((text, index) => (text ? { words: wordsOf(built, index) } : { error: errors.get(index) }));
    }
    const known = errors.size;
    for (const [, line, error] of built.matchAll(/^test\.s:(\d+):\d+: error: (.*)/gm))
      errors.set(Number(line) - 2, error);
    if (errors.size === known) throw new Error(built);
  }
}
