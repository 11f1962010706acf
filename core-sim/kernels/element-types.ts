import type { Extension } from '../isa/extensions.ts';

interface ElementFormat {
  readonly array: {
    readonly BYTES_PER_ELEMENT: number;
    new (elements: ArrayLike<number> | ArrayBuffer): ArrayLike<number> & { readonly buffer: ArrayBuffer };
  };
  /** Set if `array` holds bit patterns, and not the numbers themselves. */
  readonly coding?: { readonly encode: (value: number) => number; readonly decode: (bits: number) => number };
  /** What scalar code and vector code need to multiply and add such elements. */
  readonly scalar: Extension;
  readonly vector: Extension;
  /** The gap between 1 and the next number, or 0 where arithmetic is exact. */
  readonly epsilon: number;
}

const integer = { scalar: 'm', vector: 'zve32x', epsilon: 0 } as const;

const single = new DataView(new ArrayBuffer(4));

/** The upper half of a float32, rounded toward zero. */
const bfloat16: ElementFormat['coding'] = {
  encode(value) {
    single.setFloat32(0, value);
    return single.getUint16(0);
  },
  decode(bits) {
    single.setUint32(0, bits << 16);
    return single.getFloat32(0);
  },
};

export const elementTypes = {
  uint8: { ...integer, array: Uint8Array },
  // Each in a byte of its own.
  int4: { ...integer, array: Int8Array },
  int8: { ...integer, array: Int8Array },
  int16: { ...integer, array: Int16Array },
  uint32: { ...integer, array: Uint32Array },
  int32: { ...integer, array: Int32Array },
  bfloat16: { array: Uint16Array, coding: bfloat16, scalar: 'f', vector: 'zve32f', epsilon: 2 ** -7 },
  float32: { array: Float32Array, scalar: 'f', vector: 'zve32f', epsilon: 2 ** -23 },
  float64: { array: Float64Array, scalar: 'd', vector: 'zve64d', epsilon: 2 ** -52 },
} as const satisfies Record<string, ElementFormat>;

export type ElementType = keyof typeof elementTypes;

const formatOf = (type: ElementType): ElementFormat => elementTypes[type];

export function elementBytes(type: ElementType): number {
  return formatOf(type).array.BYTES_PER_ELEMENT;
}

export function isFloat(type: ElementType): boolean {
  return formatOf(type).epsilon > 0;
}

/** The type in which products of these elements are summed. */
export function sumType(type: ElementType): ElementType {
  if (type === 'bfloat16') return 'float32';
  return isFloat(type) ? type : 'int32';
}

/** The nearest values that the type holds. Integers wrap, and bfloat16 rounds toward zero. */
export function convertElements(type: ElementType, elements: ArrayLike<number>): ArrayLike<number> {
  const { array, coding } = formatOf(type);
  return coding ? Float32Array.from(elements, (value) => coding.decode(coding.encode(value))) : new array(elements);
}

export function encodeElements(type: ElementType, elements: ArrayLike<number>): Uint8Array {
  const { array, coding } = formatOf(type);
  return new Uint8Array(new array(coding ? Array.from(elements, coding.encode) : elements).buffer);
}

export function decodeElements(type: ElementType, bytes: Uint8Array): ArrayLike<number> {
  const { array, coding } = formatOf(type);
  const held = new array(bytes.slice().buffer);
  return coding ? Float32Array.from(held, coding.decode) : held;
}

const EPSILONS_PER_TERM = 4;

/** The error allowed in a sum of `terms` values of magnitude at most 1, added in any order. */
export function toleranceOfSum(type: ElementType, terms: number): number {
  return EPSILONS_PER_TERM * formatOf(type).epsilon * terms;
}
