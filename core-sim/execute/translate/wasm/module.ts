import { bytesOf, type Code, unsignedLeb, ValueType } from './code.ts';
import { Locals } from './locals.ts';

export interface Signature {
  readonly parameters: readonly ValueType[];
  readonly result?: ValueType;
}

export interface ModuleImports {
  /** The least size of the memory `host.memory`. Accesses at fixed places below it need no check. */
  readonly memoryPages: number;
  /** Whether there is a table of functions, `host.table`. */
  readonly hasTable?: boolean;
  /** Functions of `host`. They take the first indices, in this order. */
  readonly functions?: Readonly<Record<string, Signature>>;
}

const PREAMBLE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const Section = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 } as const;
const Kind = { function: 0, table: 1, memory: 2 } as const;
const [FUNCTION_TYPE, FUNCTION_REFERENCE, NO_MAXIMUM] = [0x60, 0x70, 0];

const list = (items: readonly Code[]): Code => [unsignedLeb(items.length), items];
const name = (text: string): Code => list(Array.from(text, (letter) => letter.charCodeAt(0)));
const typesOf = (types: readonly ValueType[]): Code => list(types.map((type) => ValueType[type]));
const sized = (code: Code): number[] => withSize(bytesOf(code));
const withSize = (bytes: number[]): number[] => bytesOf(unsignedLeb(bytes.length)).concat(bytes);

/** Gathers functions into the bytes of a module. */
export class ModuleBuilder {
  private readonly types: Code[] = [];
  private readonly imports: Code[];
  private readonly importedFunctions: number;
  private readonly functions: { readonly type: number; readonly bytes: number[] }[] = [];
  private readonly byKey = new Map<string, number>();

  constructor({ memoryPages, hasTable, functions = {} }: ModuleImports) {
    const fromHost = (field: string, ...description: Code[]): Code => [name('host'), name(field), description];
    this.imports = Object.entries(functions).map(([field, type]) => fromHost(field, Kind.function, this.typeOf(type)));
    this.importedFunctions = this.imports.length;
    this.imports.push(fromHost('memory', Kind.memory, NO_MAXIMUM, unsignedLeb(memoryPages)));
    if (hasTable) this.imports.push(fromHost('table', Kind.table, FUNCTION_REFERENCE, NO_MAXIMUM, 0));
  }

  typeOf({ parameters, result }: Signature): number {
    return this.types.push([FUNCTION_TYPE, typesOf(parameters), typesOf(result ? [result] : [])]) - 1;
  }

  /** The index of the function that `key` stands for, which is built on first use. */
  define(key: string, signature: Signature, build: (locals: Locals) => Code): number {
    let index = this.byKey.get(key);
    if (index === undefined) {
      const locals = new Locals(signature.parameters.length);
      const body = build(locals);
      const bytes = sized([list(locals.declared.map((type) => [1, ValueType[type]])), { body }]);
      index = this.importedFunctions + this.functions.push({ type: this.typeOf(signature), bytes }) - 1;
      this.byKey.set(key, index);
    }
    return index;
  }

  /** The module, which exports the function with this index as `main`. */
  finish(main: number): Uint8Array {
    const { functions } = this;
    const declarations = bytesOf([
      PREAMBLE,
      [Section.types, sized(list(this.types))],
      [Section.imports, sized(list(this.imports))],
      [Section.functions, sized(list(functions.map(({ type }) => unsignedLeb(type))))],
      [Section.exports, sized(list([[name('main'), Kind.function, unsignedLeb(main)]]))],
      Section.code,
    ]);
    const bodies = bytesOf(unsignedLeb(functions.length)).concat(...functions.map(({ bytes }) => bytes));
    return new Uint8Array(declarations.concat(withSize(bodies)));
  }
}
