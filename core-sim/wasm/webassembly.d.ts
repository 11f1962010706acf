// The part of the WebAssembly API that is used. TypeScript declares it only together with the browser's globals.
declare namespace WebAssembly {
  class Memory {
    constructor(pages: { initial: number; maximum?: number; shared?: boolean });
    readonly buffer: ArrayBuffer;
    grow(pages: number): number;
  }

  class Table {
    constructor(slots: { element: 'anyfunc'; initial: number });
    readonly length: number;
    /** Gives the length before. */
    grow(count: number, value: unknown): number;
  }

  class Module {
    constructor(bytes: Uint8Array);
  }

  class Instance {
    constructor(module: Module, imports: object);
    readonly exports: Readonly<Record<string, unknown>>;
  }
}
