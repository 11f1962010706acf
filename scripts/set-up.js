// Makes a clone ready to run: installs what the lockfile names unless that is already done, and builds.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const installed = modified('node_modules/.package-lock.json') >= modified('package-lock.json');

for (const command of [...(installed ? [] : ['npm ci --include=dev --ignore-scripts']), 'node scripts/build.js']) {
  // Standard output is kept for the results of whatever runs next.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, process.stderr] });
  if (status !== 0) process.exit(status ?? 1);
}
