// Assembles text that a test has written.
import { expect } from 'vitest';
import { InputError } from '../../core-sim/input-error.ts';
import { parseIsa } from '../../core-sim/isa/isa-string.ts';
import { assemble } from '../../core-sim/program/assembler/assemble.ts';
import type { Program } from '../../core-sim/program/program.ts';

export function assembleText(text: string, isa = 'rv32gcv', included: Record<string, string> = {}): Program {
  return assemble({ name: 'test.s', files: { 'test.s': text, ...included } }, { isa: parseIsa(isa) });
}

export function bytesAt({ segments }: Program, start: number, end: number): Buffer {
  const { address, bytes } = segments.findLast((segment) => segment.address <= start) ?? segments[0];
  return Buffer.from(bytes.subarray(start - address, end - address));
}

/** The lines of the error that the text must give. */
export function mistakesIn(...given: Parameters<typeof assembleText>): string[] {
  try {
    assembleText(...given);
  } catch (error) {
    if (error instanceof InputError) return error.message.split('\n');
    throw error;
  }
  return expect.unreachable('the text was assembled');
}
