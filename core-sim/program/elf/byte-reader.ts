/** Thrown by a read past the end. */
export class OutOfBytes extends Error {}

const LONGEST_LEB128 = 10;

/** Reads little-endian values one after another. Numbers above 2^53 lose their low bits. */
export class ByteReader {
  position: number;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array, position = 0) {
    this.bytes = bytes;
    this.position = position;
  }

  get atEnd(): boolean {
    return this.position >= this.bytes.length;
  }

  take(count: number): Uint8Array {
    const start = this.position;
    this.skip(count);
    return this.bytes.subarray(start, this.position);
  }

  skip(count: number): void {
    if (count < 0 || this.position + count > this.bytes.length) throw new OutOfBytes();
    this.position += count;
  }

  unsigned(size: number): number {
    this.skip(size);
    let value = 0;
    for (let index = 1; index <= size; index++) value = value * 256 + this.bytes[this.position - index];
    return value;
  }

  leb128({ signed = false } = {}): number {
    let value = 0;
    for (let index = 0; index < LONGEST_LEB128; index++) {
      const byte = this.unsigned(1);
      value += (byte & 0x7f) * 128 ** index;
      if (byte < 0x80) return signed && byte & 0x40 ? value - 128 ** (index + 1) : value;
    }
    throw new OutOfBytes();
  }

  /** Text that ends at a zero byte. */
  text(): string {
    const bytes = this.take(this.bytes.indexOf(0, this.position) - this.position);
    this.position++;
    return decoder.decode(bytes);
  }
}

const decoder = new TextDecoder();

/** What `read` gives, or undefined if its bytes run out. For the parts of a file that a program can run without. */
export function unlessDamaged<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof OutOfBytes) return undefined;
    throw error;
  }
}
