// The part of the WebAssembly API that is used. TypeScript declares it only together with the browser's globals.
declare namespace WebAssembly {
  class Memory {
    constructor(pages: { initial: number; maximum?: number });
    readonly buffer: ArrayBuffer;
  }
}
