// Node 20 keeps bytecode only for scripts, so the main chunk becomes one, behind a module with the same exports.
import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { rolldown } from 'rolldown';

/** Between them, these call most of what a run does. */
const REHEARSALS = [
  'sad --machine biriscv --with width=16',
  'winograd --machine vicuna --variant rvv --with width=16',
  'gemm --machine generic64 --variant rvv --with n=32 --with type=float32',
  'configs/validation/programs/scalar/gemm.elf --json',
];

export async function precompile(chunk, exportNames, command) {
  const folder = path.dirname(chunk);
  const isInlined = (id) => id === chunk || id.endsWith('rolldown-runtime.js');
  const build = await rolldown({ input: chunk, platform: 'node', external: (id) => !isInlined(id) });
  await build.write({ file: path.join(folder, 'sim.cjs'), format: 'cjs', dynamicImportInCjs: false, comments: false });

  const loader = path.join(folder, 'load-compiled.js');
  copyFileSync(new URL('load-compiled.js', import.meta.url), loader);
  const bindings = exportNames.map((name) => `const _${name} = loaded.${name};\nexport { _${name} as ${name} };`);
  writeFileSync(chunk, ["import { loaded } from './load-compiled.js';", ...bindings].join('\n'));

  const save = `import { saveBytecode } from ${JSON.stringify(pathToFileURL(loader))}; process.on('exit', saveBytecode);`;
  const preload = ['--import', `data:text/javascript,${encodeURIComponent(save)}`];
  for (const words of REHEARSALS) execFileSync(process.execPath, [...preload, command, 'sim', ...words.split(' ')]);
}
