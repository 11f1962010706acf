// Where results and jobs are kept, as the environment says.
import path from 'node:path';
import { InputError } from '../../core-sim/input-error.ts';
import { DEFAULT_TIMINGS, type Timings } from '../../workers/timings.ts';

export interface SetUp {
  /** Unset for the embedded Postgres. */
  readonly databaseUrl?: string;
  /** Unset for a queue on Postgres. */
  readonly redisUrl?: string;
  readonly home: string;
  readonly rootHome: string;
  readonly timings: Timings;
}

function isServerUrl(text: string, schemes: readonly string[]): boolean {
  if (!URL.canParse(text) || !schemes.some((scheme) => text.startsWith(`${scheme}://`))) return false;
  // A / ? or # in a password ends the host early, and messages would show the password as the server's name.
  const { pathname, hash, searchParams } = new URL(text);
  return ![pathname, hash, ...searchParams.keys()].some((part) => part.includes('@'));
}

function readUrl(environment: NodeJS.ProcessEnv, name: string, schemes: readonly string[]): string | undefined {
  const text = environment[name]?.trim();
  if (!text) return undefined;
  if (isServerUrl(text, schemes)) return text;
  // The value may hold a password, so it is not repeated.
  throw new InputError(
    `${name} must be a URL such as ${schemes[0]}://user:password@host, ` +
      'with any / ? # or @ in the password percent-encoded',
  );
}

const FEWEST_SECONDS = 0.1;
const MOST_SECONDS = 1_000_000;

function readMilliseconds(environment: NodeJS.ProcessEnv, name: string): number | undefined {
  const text = environment[name]?.trim();
  if (!text) return undefined;
  const seconds = Number(text);
  if (seconds >= FEWEST_SECONDS && seconds <= MOST_SECONDS) return Math.round(seconds * 1000);
  throw new InputError(`${name} must be a number of seconds from ${FEWEST_SECONDS} to ${MOST_SECONDS}, not "${text}"`);
}

export function readTimings(environment: NodeJS.ProcessEnv): Timings {
  return {
    lockMs: readMilliseconds(environment, 'RVSWEEP_LOCK_SECONDS') ?? DEFAULT_TIMINGS.lockMs,
    hangMs: readMilliseconds(environment, 'RVSWEEP_HANG_SECONDS') ?? DEFAULT_TIMINGS.hangMs,
    outageMs: readMilliseconds(environment, 'RVSWEEP_OUTAGE_SECONDS') ?? DEFAULT_TIMINGS.outageMs,
  };
}

export function readSetUp(environment: NodeJS.ProcessEnv): SetUp {
  return {
    databaseUrl: readUrl(environment, 'RVSWEEP_DATABASE_URL', ['postgresql', 'postgres']),
    redisUrl: readUrl(environment, 'RVSWEEP_REDIS_URL', ['redis', 'rediss']),
    home: path.resolve(environment.RVSWEEP_HOME || '.rvsweep'),
    rootHome: path.resolve(environment.RVSWEEP_ROOT_HOME || '/var/lib/rvsweep'),
    timings: readTimings(environment),
  };
}
