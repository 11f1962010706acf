// One Postgres data folder, and the programs that create, start and stop it.
import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { type BinarySearch, findBinaries } from './binaries.ts';
import { freePort, LOOPBACK } from './free-port.ts';
import { giveToServer, makeOnce, serverUser } from './server-user.ts';

const USER = 'rvsweep';
const PASSWORD_BYTES = 24;
const SETTINGS = `
listen_addresses = '${LOOPBACK}'
unix_socket_directories = ''
`;

/** Where postmaster.pid holds the port, counting from 0. */
const PORT_LINE = 3;

export class Cluster {
  readonly log: string;
  private readonly folder: string;
  private readonly data: string;
  private readonly binaries: string;

  /** Creates the data if there is none. */
  static async open(folder: string, search: BinarySearch): Promise<Cluster> {
    const versionFile = path.join(folder, 'data/PG_VERSION');
    if (!existsSync(versionFile)) await new Cluster(folder, await findBinaries(search)).create();
    // Read even after creating it, since a process with another Postgres may have won the race.
    return new Cluster(folder, await findBinaries(search, Number(readFileSync(versionFile, 'utf8'))));
  }

  private constructor(folder: string, binaries: string) {
    this.log = path.join(folder, 'server.log');
    this.folder = folder;
    this.data = path.join(folder, 'data');
    this.binaries = binaries;
  }

  private async create(): Promise<void> {
    await makeOnce(this.data, async (draft) => {
      const passwordFile = `${draft}.password`;
      writeFileSync(passwordFile, randomBytes(PASSWORD_BYTES).toString('hex'), { mode: 0o600 });
      try {
        giveToServer(passwordFile);
        const access = ['--username', USER, '--auth', 'scram-sha-256', '--pwfile', passwordFile];
        await this.run('initdb', ['--encoding', 'UTF8', '--locale', 'C', ...access], draft);
        renameSync(passwordFile, path.join(draft, 'password'));
      } finally {
        rmSync(passwordFile, { force: true });
      }
      appendFileSync(path.join(draft, 'postgresql.conf'), SETTINGS);
    });
  }

  /**
   * Starts the server unless it runs. Of two racing starts one fails, since postmaster.pid is a lock. Unless `port` is
   * given, it takes its last one if it can, where processes that have outlived it will look.
   */
  async start(port?: number): Promise<void> {
    try {
      await this.run('pg_ctl', ['status']);
    } catch {
      const log = path.basename(this.log);
      port ??= await freePort(this.lastPort());
      await this.run('pg_ctl', ['start', '--wait', '--log', log, '--options', `-p ${port}`]);
    }
  }

  async stop(): Promise<void> {
    await this.run('pg_ctl', ['stop', '--mode', 'fast']);
  }

  /** The running server's address. */
  url(): string {
    const port = Number(readFileSync(path.join(this.data, 'postmaster.pid'), 'utf8').split('\n')[PORT_LINE]);
    if (!port) throw new Error('the server has not chosen its port yet');
    const password = readFileSync(path.join(this.data, 'password'), 'utf8');
    // The mode is spelt out so that a PGSSLMODE meant for another server does not apply.
    return `postgresql://${USER}:${password}@${LOOPBACK}:${port}/postgres?sslmode=disable`;
  }

  private lastPort(): number | undefined {
    const file = path.join(this.data, 'postmaster.opts');
    const match = existsSync(file) ? /"-p" "(\d+)"/.exec(readFileSync(file, 'utf8')) : null;
    return match ? Number(match[1]) : undefined;
  }

  /** These programs pass paths through a shell, so they get only relative ones, which hold nothing of the user's. */
  private async run(program: string, args: readonly string[], data = this.data): Promise<void> {
    const env = { PATH: process.env.PATH, LC_ALL: 'C', PGDATA: path.basename(data) };
    try {
      await promisify(execFile)(path.join(this.binaries, program), args, { ...serverUser, cwd: this.folder, env });
    } catch (error) {
      const { stderr, message } = error as Error & { stderr?: string };
      throw new Error(stderr || message);
    }
  }
}
