import { type CustomExtensionName, customExtensions } from '../extensions/custom-extension.ts';

const standardExtensions = {
  i: [],
  m: ['zmmul'],
  a: ['zaamo', 'zalrsc'],
  f: ['zicsr'],
  d: ['f'],
  c: ['zca'],
  b: ['zba', 'zbb', 'zbs'],
  v: ['zve64d'],
  zicntr: ['zicsr'],
  zicond: [],
  zicsr: [],
  zifencei: [],
  zihintpause: [],
  zmmul: [],
  zaamo: [],
  zalrsc: [],
  zfh: ['zfhmin'],
  zfhmin: ['f'],
  zca: [],
  zcd: ['zca', 'd'],
  zcf: ['zca', 'f'],
  zba: [],
  zbb: [],
  zbs: [],
  zve32f: ['zve32x', 'f'],
  zve32x: ['zicsr'],
  zve64d: ['zve64f', 'd'],
  zve64f: ['zve64x', 'zve32f'],
  zve64x: ['zve32x'],
  zvfh: ['zvfhmin', 'zfhmin'],
  zvfhmin: ['zve32f'],
} as const satisfies Record<string, readonly string[]>;

export type Extension = keyof typeof standardExtensions | CustomExtensionName;

/** Every extension that an ISA string may name, in canonical order, with those that it brings along. */
export const impliedExtensions = Object.fromEntries([
  ...Object.entries(standardExtensions),
  ...customExtensions.map(({ name, implies }) => [name, implies]),
]) as Readonly<Record<Extension, readonly Extension[]>>;

export const extensionNames = Object.keys(impliedExtensions) as readonly Extension[];

export function isExtension(name: string): name is Extension {
  return Object.hasOwn(impliedExtensions, name);
}
