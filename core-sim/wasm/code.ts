// WebAssembly code as a tree, in which a branch names its target instead of counting blocks.

export const ValueType = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, v128: 0x7b } as const;
export type ValueType = keyof typeof ValueType;

/** A place to branch to: the end of a block or the start of a loop. */
export type Label = symbol;

interface Nested {
  readonly label?: Label;
  readonly body: Code;
}

/** Bytes, in order. A label stands for its depth. */
export type Code = number | Label | Nested | readonly Code[];

const [BLOCK, LOOP, IF, ELSE, END, BR, BR_IF, BR_TABLE] = [0x02, 0x03, 0x04, 0x05, 0x0b, 0x0c, 0x0d, 0x0e];
const NO_RESULT = 0x40;

export const unreachable: Code = 0x00;
export const drop: Code = 0x1a;

export function unsignedLeb(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsignedLeb(value >>> 7)];
}

export function signedLeb(value: number): Code {
  return value >= -0x40 && value < 0x40 ? value & 0x7f : [(value & 0x7f) | 0x80, signedLeb(value >> 7)];
}

export function longSignedLeb(value: bigint): Code {
  if (BigInt.asIntN(32, value) === value) return signedLeb(Number(value));
  return [Number(value & 0x7fn) | 0x80, longSignedLeb(value >> 7n)];
}

const resultOf = (type?: ValueType): number => (type ? ValueType[type] : NO_RESULT);

export function block(label: Label, body: Code, result?: ValueType): Code {
  return [BLOCK, resultOf(result), { label, body }];
}

export function loop(label: Label, body: Code): Code {
  return [LOOP, NO_RESULT, { label, body }];
}

export function when(condition: Code, body: Code): Code {
  return [condition, IF, NO_RESULT, { body }];
}

/** Runs one of the two. */
export function either(condition: Code, ifTrue: Code, ifFalse: Code, result?: ValueType): Code {
  return [condition, IF, resultOf(result), { body: [ifTrue, ELSE, ifFalse] }];
}

/** Computes both and keeps one. */
export const select = (condition: Code, ifTrue: Code, ifFalse: Code): Code => [ifTrue, ifFalse, condition, 0x1b];

export const branch = (label: Label): Code => [BR, label];
export const branchIf = (condition: Code, label: Label): Code => [condition, BR_IF, label];

/** An index past the end takes the last label. */
export function branchTable(index: Code, labels: readonly Label[]): Code {
  return [index, BR_TABLE, unsignedLeb(labels.length - 1), labels];
}

/** Runs `body` for as long as `condition` holds, which may be never. */
export function repeatWhile(condition: Code, body: Code): Code {
  const again = Symbol();
  return when(condition, loop(again, [body, branchIf(condition, again)]));
}

export const returns = (value: Code): Code => [value, 0x0f];
export const call = (index: number, ...args: Code[]): Code => [args, 0x10, unsignedLeb(index)];
export const callIndirect = (type: number, slot: Code, ...args: Code[]): Code => [args, slot, 0x11, type, 0];

const isList = (code: Code): code is readonly Code[] => Array.isArray(code);

function append(code: Code, bytes: number[], open: (Label | undefined)[]): void {
  if (isList(code)) {
    for (let index = 0; index < code.length; index++) {
      const part = code[index];
      if (typeof part === 'number') bytes.push(part);
      else append(part, bytes, open);
    }
  } else if (typeof code === 'object') {
    open.push(code.label);
    append(code.body, bytes, open);
    open.pop();
    bytes.push(END);
  } else if (typeof code === 'symbol') {
    append(unsignedLeb(open.length - 1 - open.lastIndexOf(code)), bytes, open);
  } else {
    bytes.push(code);
  }
}

export function bytesOf(code: Code): Uint8Array {
  const bytes: number[] = [];
  append(code, bytes, []);
  return new Uint8Array(bytes);
}
