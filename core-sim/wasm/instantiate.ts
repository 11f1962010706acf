export type Exported = (...args: number[]) => number;

const MOST_REMEMBERED_BYTES = 2 * 2 ** 20;
const MOST_REMEMBERED_MODULES = 1024;

/** A sweep executes one program many times, and a module that is used again keeps its optimised machine code. */
const remembered = new Map<string, WebAssembly.Module>();
let rememberedBytes = 0;

function compile(bytes: Buffer): WebAssembly.Module {
  const key = bytes.toString('latin1');
  let module = remembered.get(key);
  if (module) remembered.delete(key);
  else rememberedBytes += key.length;
  remembered.set(key, (module ??= new WebAssembly.Module(bytes)));

  for (const leastRecent of remembered.keys()) {
    if (rememberedBytes <= MOST_REMEMBERED_BYTES && remembered.size <= MOST_REMEMBERED_MODULES) break;
    remembered.delete(leastRecent);
    rememberedBytes -= leastRecent.length;
  }
  return module;
}

export function instantiate(bytes: Buffer, host: object): Exported[] {
  return Object.values(new WebAssembly.Instance(compile(bytes), { host }).exports) as Exported[];
}
