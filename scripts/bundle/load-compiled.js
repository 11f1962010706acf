// Copied beside the bundle. Loads its main chunk with the bytecode that the build left, since compiling takes longer than
// many simulations do. V8 ignores bytecode of another version of itself, and then compiles as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const filename = fileURLToPath(new URL('sim.cjs', import.meta.url));
const bytecodeFile = `${filename}.bytecode`;

const source = `(function (exports, require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
const cachedData = existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined;
const script = new Script(source, { filename, cachedData });

export const loaded = {};
script.runInThisContext()(loaded, createRequire(filename), filename, path.dirname(filename));

/** Keeps every function that has been compiled so far. */
export function saveBytecode() {
  writeFileSync(bytecodeFile, script.createCachedData());
}
