import { isUtf8 } from 'node:buffer';
import { InputError } from '../../core-sim/input-error.ts';
import type { UserFile } from './file-source.ts';

/** Without a byte-order mark, UTF-16 shows in the zero half of its first character, which is ASCII in our files. */
function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** Stands for bytes whose encoding cannot be told. It does no harm in a comment, and is refused in a YAML value. */
export const UNREADABLE = '\ufffd';

/** Western accents come one or two at a time. A longer run is some other code page, and nothing says which. */
const LONGEST_LATIN_RUN = 2;

/** Each run of bytes past ASCII is decoded by itself, so Latin-1 pasted into UTF-8 garbles neither. */
function decodeMixed(bytes: Uint8Array): string {
  const latin = new TextDecoder('windows-1252');
  const decodeRun = (run: Buffer): string => {
    if (isUtf8(run)) return run.toString();
    return run.length <= LONGEST_LATIN_RUN ? latin.decode(run) : UNREADABLE;
  };
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\x80-\xff]+/g, (run) => decodeRun(Buffer.from(run, 'latin1')));
}

function decode(bytes: Uint8Array): string {
  const encoding = utf16Encoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  return encoding ? new TextDecoder(encoding).decode(bytes) : decodeMixed(bytes);
}

/** A text file's characters, however an editor saved them, with every line ending in `\n`. */
export function decodeText({ path, bytes }: UserFile): string {
  const text = decode(bytes)
    .replace(/^\ufeff+/, '')
    .replace(/\r{0,2}\n|\r/g, '\n');
  if (text.includes('\0')) throw new InputError({ file: path, message: 'this is not a text file in UTF-8 or UTF-16' });
  return text;
}
