import { bytesOf, type Code, unsignedLeb, ValueType } from './code.ts';
import { Locals } from './locals.ts';

export interface Signature {
  readonly parameters: readonly ValueType[];
  readonly result?: ValueType;
}

export interface ModuleImports {
  /** The least size of the memory `host.memory`. Accesses at fixed places below it need no check. */
  readonly memoryPages: number;
  readonly isShared?: boolean;
  /** Whether there is a table of functions, `host.table`. */
  readonly hasTable?: boolean;
  /** Functions of `host`. They take the first indices, in this order. */
  readonly functions?: Readonly<Record<string, Signature>>;
}

export const WASM_PAGE = 65536;
/** Of a shared memory. It keeps addresses positive as an i32. */
export const MOST_PAGES = 2 ** 15;

const PREAMBLE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const Section = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 } as const;
const Kind = { function: 0, table: 1, memory: 2 } as const;
const [FUNCTION_TYPE, FUNCTION_REFERENCE, NO_MAXIMUM, SHARED] = [0x60, 0x70, 0, 3];

const list = (items: readonly Code[]): Code => [unsignedLeb(items.length), items];
const name = (text: string): Code => list(Array.from(text, (letter) => letter.charCodeAt(0)));
const typesOf = (types: readonly ValueType[]): Code => list(types.map((type) => ValueType[type]));

/** The pieces, after their total length. */
function sized(...pieces: Uint8Array[]): Uint8Array[] {
  return [bytesOf(unsignedLeb(pieces.reduce((sum, { length }) => sum + length, 0))), ...pieces];
}

function section(id: number, items: readonly Uint8Array[]): Uint8Array[] {
  return [Uint8Array.of(id), ...sized(bytesOf(unsignedLeb(items.length)), Buffer.concat(items))];
}

/** Gathers functions into the bytes of a module. */
export class ModuleBuilder {
  private readonly types = new Map<string, { readonly index: number; readonly code: Code }>();
  private readonly imports: Code[];
  private readonly importedFunctions: number;
  private readonly functions: { readonly type: number; readonly bytes: Uint8Array }[] = [];
  private readonly byKey = new Map<string, number>();

  constructor({ memoryPages, isShared, hasTable, functions = {} }: ModuleImports) {
    const fromHost = (field: string, ...description: Code[]): Code => [name('host'), name(field), description];
    this.imports = Object.entries(functions).map(([field, type]) => fromHost(field, Kind.function, this.typeOf(type)));
    this.importedFunctions = this.imports.length;
    const limits = isShared ? [SHARED, memoryPages, MOST_PAGES] : [NO_MAXIMUM, memoryPages];
    this.imports.push(fromHost('memory', Kind.memory, limits.map(unsignedLeb)));
    if (hasTable) this.imports.push(fromHost('table', Kind.table, FUNCTION_REFERENCE, NO_MAXIMUM, 0));
  }

  typeOf({ parameters, result }: Signature): number {
    const key = `${parameters.join()} ${result}`;
    const code = [FUNCTION_TYPE, typesOf(parameters), typesOf(result ? [result] : [])];
    const type = this.types.get(key) ?? { index: this.types.size, code };
    this.types.set(key, type);
    return type.index;
  }

  /** The index of the function that `key` stands for, which is built on first use. */
  define(key: string, signature: Signature, build: (locals: Locals) => Code): number {
    let index = this.byKey.get(key);
    if (index === undefined) {
      const locals = new Locals(signature.parameters.length);
      const body = build(locals);
      const declarations = list(locals.declared.map((type) => [1, ValueType[type]]));
      const bytes = Buffer.concat(sized(bytesOf([declarations, { body }])));
      index = this.importedFunctions + this.functions.push({ type: this.typeOf(signature), bytes }) - 1;
      this.byKey.set(key, index);
    }
    return index;
  }

  /** The module, which exports the functions with these indices, in order. */
  finish(exported: readonly number[]): Buffer {
    const { types, imports, functions } = this;
    const exports = exported.map((index, position) => [name(`${position}`), Kind.function, unsignedLeb(index)]);
    return Buffer.concat([
      Uint8Array.from(PREAMBLE),
      ...section(
        Section.types,
        [...types.values()].map(({ code }) => bytesOf(code)),
      ),
      ...section(Section.imports, imports.map(bytesOf)),
      ...section(
        Section.functions,
        functions.map(({ type }) => bytesOf(unsignedLeb(type))),
      ),
      ...section(Section.exports, exports.map(bytesOf)),
      ...section(
        Section.code,
        functions.map(({ bytes }) => bytes),
      ),
    ]);
  }
}
