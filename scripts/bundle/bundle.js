// Replaces the built entry points with bundles. Loading hundreds of modules one by one takes longer than most simulations.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { rolldown } from 'rolldown';
import { precompile } from './precompile.js';

const ENTRIES = ['orchestrator/cli/main', 'workers/simulation-task'];
const CHUNKS = 'bundle';

/** What `sim` needs. Other packages load as they were installed. */
const BUNDLED_PACKAGES = ['commander', 'fastest-levenshtein', 'yaml'];

const dist = path.resolve('dist');
const isOwn = (id) => id.startsWith('.') || path.isAbsolute(id);

/** A module finds its assembly files, migrations and threads from where it stood before it was bundled. */
const keepLocations = {
  name: 'keep-locations',
  transform(code, id) {
    if (!id.startsWith(dist)) return undefined;
    const location = path.relative(dist, id).replaceAll(path.sep, '/');
    return code.replaceAll('import.meta.url', `new URL("DIST/${location}", import.meta.url).href`);
  },
  renderChunk: (code, { fileName }) =>
    code.replaceAll('"DIST/', `"${path.posix.relative(path.posix.dirname(fileName), '.')}/`),
};

/** All that `sim` imports goes in one chunk, since each file takes a while to load. */
function simChunk() {
  let members;
  return (id, context) => {
    if (!members) {
      members = new Set([path.join(dist, 'orchestrator/cli/actions/sim.js')]);
      for (const member of members)
        for (const imported of context.getModuleInfo(member)?.importedIds ?? []) members.add(imported);
    }
    return members.has(id) ? 'sim' : undefined;
  };
}

function licenceOf(name) {
  const folder = path.join('node_modules', name);
  const [file] = readdirSync(folder).filter((each) => each.startsWith('LICENSE'));
  return `${name}\n\n${readFileSync(path.join(folder, file), 'utf8')}`;
}

export async function bundle() {
  const build = await rolldown({
    input: Object.fromEntries(ENTRIES.map((entry) => [entry, path.join(dist, `${entry}.js`)])),
    platform: 'node',
    external: (id) => !isOwn(id) && !BUNDLED_PACKAGES.includes(id),
    plugins: [keepLocations],
  });
  const { output } = await build.write({
    dir: dist,
    chunkFileNames: `${CHUNKS}/[name].js`,
    comments: false,
    codeSplitting: { groups: [{ name: simChunk(), debugName: 'sim' }] },
  });
  writeFileSync(path.join(dist, CHUNKS, 'LICENSES.txt'), BUNDLED_PACKAGES.map(licenceOf).join('\n\n'));
  const { fileName, exports } = output.find(({ name }) => name === 'sim');
  await precompile(path.join(dist, fileName), exports, path.join(dist, `${ENTRIES[0]}.js`));
}
