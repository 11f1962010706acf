import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';

const text = '# größe\nname: café\n';
const utf16 = (content: string) => Buffer.from(content, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16', utf16(`\ufeff${text}`)],
  ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 with no mark', utf16(text)],
  ['big-endian UTF-16 with no mark', utf16(text).swap16()],
  ['Latin-1', Buffer.from(text, 'latin1')],
  ['a Latin-1 comment in UTF-8', Buffer.concat([Buffer.from('# größe\n', 'latin1'), Buffer.from('name: café\n')])],
])('%s reads as the same text', (_, bytes) => {
  expect(decodeText({ path: 'a.yaml', bytes })).toBe(text);
});

test('a binary file is refused by name', () => {
  expect(() => decodeText({ path: 'a.yaml', bytes: Buffer.from('PK\x03\x04\0\0') })).toThrow(
    'a.yaml: this is not a text',
  );
});
