import { writeFileSync } from 'node:fs';
import type { Program } from '../../core-sim/program/program.ts';

const [HEADER_BYTES, SEGMENT_HEADER_BYTES, PAGE] = [52, 32, 4096];
const IDENTITY = [0x7f, 0x45, 0x4c, 0x46, 1, 1, 1];
const [EXECUTABLE, RISC_V, LOAD, ALL_ACCESS] = [2, 243, 1, 7];

/** Saves an RV32 program as an ELF file of one segment, so that QEMU can run a built-in kernel. */
export function writeElf(file: string, { entry, segments }: Program): void {
  const start = Math.min(...segments.map(({ address }) => address - (address % PAGE)));
  const size = Math.max(...segments.map((segment) => segment.address + segment.size)) - start;
  const bytes = Buffer.alloc(PAGE + size);
  for (const segment of segments) bytes.set(segment.bytes, PAGE + segment.address - start);

  const halves = (low: number, high: number): number => low + high * 2 ** 16;
  const header = [
    halves(EXECUTABLE, RISC_V),
    1,
    entry,
    HEADER_BYTES,
    0,
    0,
    halves(HEADER_BYTES, SEGMENT_HEADER_BYTES),
    1,
    0,
  ];
  const segmentHeader = [LOAD, PAGE, start, start, size, size, ALL_ACCESS, PAGE];
  bytes.set(IDENTITY);
  [...header, ...segmentHeader].forEach((word, index) => bytes.writeUInt32LE(word, 16 + 4 * index));
  writeFileSync(file, bytes, { mode: 0o755 });
}
