import { ByteReader } from './byte-reader.ts';

const FORMAT_VERSION = 'A'.charCodeAt(0);
const FILE_ATTRIBUTES = 1;
const ARCHITECTURE_TAG = 5;

/** The ISA string in a `.riscv.attributes` section, if it has one. */
export function readArchitecture(bytes: Uint8Array): string | undefined {
  const section = new ByteReader(bytes);
  if (section.unsigned(1) !== FORMAT_VERSION) return undefined;
  while (!section.atEnd) {
    const vendor = new ByteReader(section.take(section.unsigned(4) - 4));
    if (vendor.text() !== 'riscv' || vendor.leb128() !== FILE_ATTRIBUTES) continue;
    vendor.skip(4);
    while (!vendor.atEnd) {
      // An odd tag has text for its value, and an even one a number.
      const tag = vendor.leb128();
      if (tag === ARCHITECTURE_TAG) return vendor.text();
      if (tag % 2 === 1) vendor.text();
      else vendor.leb128();
    }
  }
  return undefined;
}
