// The manual's own commands for backup and restore.
import { execFile } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packageRoot } from '../../orchestrator/package-root.ts';
import { cliScript } from '../support/cli.ts';
import { fleetOf, SWEEP_POINTS } from '../support/fleet.ts';

const manual = readFileSync(path.join(packageRoot, 'docs/storage.md'), 'utf8');
const [backUp, restore] = Array.from(
  manual.split('### Backup and restore')[1].matchAll(/```sh\n([^`]*)```/g),
  ([, text]) => text,
);

function runInShell(commands: string, cwd: string) {
  const env = { PATH: process.env.PATH, RVSWEEP_ROOT_HOME: cwd, NODE: process.execPath, CLI: cliScript };
  return promisify(execFile)('sh', ['-c', `rvsweep() { "$NODE" "$CLI" "$@"; }\n${commands}`], { cwd, env });
}

test('a backup of the embedded store, restored in another folder, has the sweep and all its results', async () => {
  const [first, second] = [1, 2].map(() => fleetOf({ script: cliScript }, {}));
  const runIn = async ({ start }: typeof first) =>
    JSON.parse((await start(['run', 'sweep.yaml', '--json']).finished).stdout);
  const original = await runIn(first);
  await runInShell(backUp, first.cwd);
  copyFileSync(path.join(first.cwd, 'store.tar.gz'), path.join(second.cwd, 'store.tar.gz'));
  await runInShell(restore, second.cwd);
  expect(await runIn(second)).toEqual({
    ...original,
    counts: { ...original.counts, simulated: 0, reused: SWEEP_POINTS },
  });
});
