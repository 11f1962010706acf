import { isUtf8 } from 'node:buffer';
import { InputError } from '../../core-sim/input-error.ts';
import type { UserFile } from './file-source.ts';

/** Without a byte-order mark, UTF-16 shows in the zero half of its first character, which is ASCII in our files. */
function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** Each line is decoded by itself, so a comment pasted from a Latin-1 file does not garble the UTF-8 around it. */
function decodeMixed(bytes: Uint8Array): string {
  const legacy = new TextDecoder('windows-1252');
  const decodeLine = (line: Buffer): string => (isUtf8(line) ? line.toString() : legacy.decode(line));
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[^\r\n]+/g, (line) => decodeLine(Buffer.from(line, 'latin1')));
}

function decode(bytes: Uint8Array): string {
  const encoding = utf16Encoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  return encoding ? new TextDecoder(encoding).decode(bytes) : decodeMixed(bytes);
}

/** Byte-order marks, also as Latin-1 reads one. */
const LEADING_MARKS = /^(\ufeff|ï»¿)+/;

/** A text file's characters, however an editor saved them, with every line ending in `\n`. */
export function decodeText({ path, bytes }: UserFile): string {
  const text = decode(bytes)
    .replace(LEADING_MARKS, '')
    .replace(/\r{0,2}\n|\r/g, '\n');
  if (text.includes('\0')) throw new InputError({ file: path, message: 'this is not a text file in UTF-8 or UTF-16' });
  return text;
}
