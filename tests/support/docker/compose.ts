// Starts the compose file's services as local processes.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { type TestContext, vi } from 'vitest';
import { parse } from 'yaml';
import { packageRoot } from '../../../orchestrator/package-root.ts';
import { freePort, LOOPBACK } from '../../../prisma/embedded/free-port.ts';
import { type RunningCli, startProcess } from '../cli.ts';
import { type Files, temporaryFolder } from '../folder.ts';
import { query } from '../postgres.ts';
import { requireTool } from '../system-tools.ts';
import { type Image, underRoot } from './build-image.ts';

export interface Service {
  readonly build?: object;
  readonly entrypoint?: string[];
  readonly command?: string[];
  readonly environment: Record<string, string>;
  readonly healthcheck?: { readonly test: string[] };
  readonly ports?: unknown[];
  readonly profiles?: string[];
  readonly volumes?: string[];
}

type Services = Record<string, Service>;

/** The services as docker-compose resolves them, with `files` beside the compose file. Throws if it refuses them. */
export function readServices(context: TestContext, files: Files = {}): Services {
  const cwd = temporaryFolder(files);
  cpSync(path.join(packageRoot, 'docker-compose.yml'), path.join(cwd, 'docker-compose.yml'));
  const options = { cwd, env: { PATH: process.env.PATH }, encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync(requireTool(context, 'compose'), ['--profile=once', 'config'], options);
  if (status !== 0) throw new Error(stderr);
  return parse(stdout.replaceAll('$$', '$')).services;
}

export interface Container extends RunningCli {
  /** Waits until the service's own health check passes. */
  healthy(): Promise<unknown>;
  /** Where one of its ports really is. */
  url(port: number): string;
}

/** Does what the postgres image does with its environment, on a server that the test has started. */
async function setUpPostgres(url: string, { environment }: Service): Promise<void> {
  await query(url, `CREATE DATABASE ${environment.POSTGRES_DB}`);
  await query(url, `ALTER ROLE ${environment.POSTGRES_USER} PASSWORD '${environment.POSTGRES_PASSWORD}'`);
}

/** Gives a function that starts a service, with `args` as `docker compose run` takes them. */
export async function localStack(image: Image, services: Services, postgresUrl: string) {
  await setUpPostgres(postgresUrl, services.postgres);
  const shared = { 5432: new URL(postgresUrl).port, 6379: await freePort() };

  return async (name: string, args?: string[]): Promise<Container> => {
    const { build, entrypoint, command, environment, healthcheck, volumes = [] } = services[name];
    const ports: Record<string, number | string> = { ...shared, 8642: await freePort(), 8643: await freePort() };
    const [suiteFolder] = volumes.find((volume) => volume.includes(':/suite:'))?.split(':') ?? [];
    const localise = (text: string) =>
      underRoot(image.root, text.replace(/(?<=@)(postgres|redis)(?=:)|0\.0\.0\.0/g, LOOPBACK))
        .replace(new RegExp(`(?<![\\w-])(${Object.keys(ports).join('|')})(?![\\w-])`, 'g'), (port) =>
          String(ports[port]),
        )
        .replace(`${image.root}/suite`, suiteFolder);
    const variables = Object.entries(environment).map(([variable, value]) => [variable, localise(value)]);
    const options = {
      cwd: build ? image.workdir : temporaryFolder(),
      env: { ...image.env, ...Object.fromEntries(variables), PATH: `${image.root}/usr/local/bin:${process.env.PATH}` },
    };
    const start = (words: string[]) => startProcess(words.map(localise), options);

    const words = [...(entrypoint ?? (build ? image.entrypoint! : [])), ...(args ?? command ?? [])];
    const running = start(name === 'redis' ? [...words, '--bind', LOOPBACK, '--port', '6379'] : words);
    async function isHealthy() {
      if (running.child.exitCode !== null) throw new Error(`${name} has stopped: ${running.output.stderr}`);
      const [kind, ...check] = healthcheck!.test;
      return (await start(kind === 'CMD' ? check : ['sh', '-c', ...check]).finished).status === 0;
    }
    return {
      ...running,
      healthy: () => vi.waitUntil(isHealthy, { timeout: 120_000, interval: 1000 }),
      url: (port) => `http://${LOOPBACK}:${ports[port]}`,
    };
  };
}
