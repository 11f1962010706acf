import type { Hart } from '../../hart/hart.ts';
import { extensionLetters } from '../../isa/isa-string.ts';
import type { Program } from '../../program/program.ts';
import { PAGE } from '../load.ts';
import { fillWithNoise, PROCESS_ID, storeWords, wordBytes } from './system-call.ts';

/** Keys of the auxiliary vector. */
const AT = {
  NULL: 0,
  PHDR: 3,
  PHENT: 4,
  PHNUM: 5,
  PAGESZ: 6,
  ENTRY: 9,
  UID: 11,
  EUID: 12,
  GID: 13,
  EGID: 14,
  HWCAP: 16,
  CLKTCK: 17,
  SECURE: 23,
  RANDOM: 25,
  EXECFN: 31,
} as const;

/** The same for every program, so that a file's name cannot change its cycles. */
const PROGRAM_NAME = new TextEncoder().encode('program\0');
const RANDOM_BYTES = 16;
const STACK_ALIGNMENT = 16;
const TICKS_A_SECOND = 100;

/** Lays out argc, argv, an empty environment and the auxiliary vector as Linux does. Gives the stack pointer. */
export function buildInitialStack(hart: Hart, { entry, programHeaders }: Program, stackTop: number): number {
  const name = stackTop - PROGRAM_NAME.length;
  const random = name - RANDOM_BYTES;
  hart.memory.slice(name, PROGRAM_NAME.length, 'store').set(PROGRAM_NAME);
  fillWithNoise(hart.memory.slice(random, RANDOM_BYTES, 'store'));

  const [argc, argv, envp] = [1, [name, 0], [0]];
  const auxiliary = [
    [AT.PHDR, programHeaders?.address ?? 0],
    [AT.PHENT, programHeaders?.entrySize ?? 0],
    [AT.PHNUM, programHeaders?.count ?? 0],
    [AT.PAGESZ, PAGE],
    [AT.ENTRY, entry],
    ...[AT.UID, AT.EUID, AT.GID, AT.EGID].map((key) => [key, PROCESS_ID]),
    [AT.HWCAP, extensionLetters(hart.options.isa)],
    [AT.CLKTCK, TICKS_A_SECOND],
    [AT.SECURE, 0],
    [AT.RANDOM, random],
    [AT.EXECFN, name],
    [AT.NULL, 0],
  ];
  const words = [argc, ...argv, ...envp, ...auxiliary.flat()];
  const lowest = random - words.length * wordBytes(hart);
  const stackPointer = lowest - (lowest % STACK_ALIGNMENT);
  storeWords(hart, stackPointer, words);
  return stackPointer;
}
