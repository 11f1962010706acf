// Builds dist/ from the sources.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { bundle } from './bundle/bundle.js';

function runTool(packageName, command, args = [], env = {}) {
  const manifest = createRequire(import.meta.url).resolve(`${packageName}/package.json`);
  const script = path.join(path.dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin[command]);
  const { status } = spawnSync(process.execPath, [script, ...args], {
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}

// The simulator's fingerprint covers every built file, so none may outlive its source.
rmSync('dist', { recursive: true, force: true });
// Prisma would first download a native engine that generating never uses. Naming any executable stops it.
runTool('prisma', 'prisma', ['generate', '--no-hints'], {
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  CHECKPOINT_DISABLE: '1',
});
runTool('typescript', 'tsc');
(await import('../dist/orchestrator/costs/load-costs.js')).writeParsedCosts();
runTool('vite', 'vite', ['build', 'dashboards']);
for (const sources of [
  'core-sim/extensions',
  'core-sim/kernels',
  'core-sim/program/runtime',
  'orchestrator/programs/compile/c-library',
]) {
  cpSync(sources, `dist/${sources}`, { recursive: true, filter: (file) => !file.endsWith('.ts') });
}
cpSync('prisma/migrations', 'dist/prisma/migrations', { recursive: true });
await bundle();
chmodSync('dist/orchestrator/cli/main.js', 0o755);
