import { type Exported, instantiate } from './instantiate.ts';
import { MOST_PAGES, WASM_PAGE } from './module.ts';

/** Arrays that both JavaScript and WebAssembly can use. None is freed before the whole heap is. */
export class Heap {
  /** Growing a shared memory leaves its arrays valid. No other thread sees it. */
  private readonly memory = new WebAssembly.Memory({ initial: 0, maximum: MOST_PAGES, shared: true });
  private readonly functionsByBuilder = new Map<() => Buffer, Exported>();
  private bytes = 0;

  allocate(length: number): Int32Array {
    const start = this.bytes;
    this.bytes += length * Int32Array.BYTES_PER_ELEMENT;
    const missing = this.bytes - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / WASM_PAGE));
    return new Int32Array(this.memory.buffer, start, length);
  }

  /** The array itself if it has `length` items, and otherwise a longer copy. */
  withRoom(array: Int32Array, length: number): Int32Array {
    if (array.length >= length) return array;
    const longer = this.allocate(2 * length);
    longer.set(array);
    return longer;
  }

  /** The function that a module exports, working on this heap. It finds an array at its `byteOffset`. */
  functionOf(buildModule: () => Buffer): Exported {
    const known = this.functionsByBuilder.get(buildModule);
    if (known) return known;
    const [made] = instantiate(buildModule(), { memory: this.memory });
    this.functionsByBuilder.set(buildModule, made);
    return made;
  }
}
