// The commands with --server, against a real `rvsweep serve` and a worker that has none of the sweep's files.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { freePort, LOOPBACK } from '../../../prisma/embedded/free-port.ts';
import { cliScript, runCli } from '../../support/cli.ts';
import { fleetOf, SWEEP_POINTS, waitDuring, waitForMessage } from '../../support/fleet.ts';
import { usePostgres } from '../../support/postgres.ts';

const postgres = usePostgres();
const install = { script: cliScript };

test('a sweep is run, cancelled, resumed, watched and exported through a server', async () => {
  const token = { RVSWEEP_TOKEN: 'secret' };
  const servers = fleetOf(install, { RVSWEEP_DATABASE_URL: await postgres.newDatabase(), ...token }, {});
  const serve = servers.start(['serve', '--port', '0', '--no-work']);
  await waitDuring(serve, () => serve.output.stdout.includes('\n'));
  const [url] = /http:\S+/.exec(serve.output.stdout)!;
  const user = fleetOf(install, token);
  const start = (...args: string[]) => user.start([...args, '--server', url]);

  const waiting = start('run', 'sweep.yaml');
  await waitForMessage(waiting, 'waiting: no worker is running');
  expect(await start('cancel', 'sweep').finished).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^cancelled sweep/),
  });
  expect(await waiting.finished).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`Points    ${SWEEP_POINTS}: 0 simulated`),
    stderr: expect.stringContaining(`cancelled with ${SWEEP_POINTS} points pending`),
  });

  const id = (await start('submit', 'sweep.yaml').finished).stdout.trimEnd();
  const worker = servers.worker();
  const watched = await start('status', id, '--watch', '--json').finished;
  expect([watched.status, JSON.parse(watched.stdout)]).toMatchObject([
    0,
    { workers: [{ pid: worker.child.pid }], sweeps: [{ id, state: 'done', counts: { simulated: SWEEP_POINTS } }] },
  ]);
  const { points } = JSON.parse((await start('export', '--format', 'json').finished).stdout);
  expect(points.at(-1).exitCode - points[0].exitCode).toBe((1024 - 128) / 8);
  expect(existsSync(path.join(user.cwd, '.rvsweep'))).toBe(false);

  expect(await user.start(['submit', 'sweep.yaml', '--server', url], { RVSWEEP_TOKEN: 'wrong' }).finished).toEqual({
    status: 3,
    stdout: '',
    stderr: `cannot use the rvsweep server at ${url}: RVSWEEP_TOKEN is not its token\n`,
  });
});

test('a server that is absent gives status 3, and an address with a password is refused without being repeated', async () => {
  const absent = `${LOOPBACK}:${await freePort()}`;
  expect(await runCli(['status', '--server', `http://${absent}/`])).toMatchObject({
    status: 3,
    stderr: `cannot reach the rvsweep server at http://${absent}: connect ECONNREFUSED ${absent}\n`,
  });
  expect(await runCli(['status', '--server', `http://me:secret@${absent}`])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^--server must be a URL(?!.*secret)/),
  });
});
