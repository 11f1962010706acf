// A route is data: its schemas validate its requests, type its handler and make up the OpenAPI document.
import type { Response } from 'express';
import type { z } from 'zod';
import { InputError } from '../../core-sim/input-error.ts';
import type { Database } from '../../prisma/open-store.ts';
import type { Fingerprints } from '../../workers/fingerprints.ts';
import type { ExplanationPool } from './explanation-pool.ts';
import type { Data } from './schemas/common.ts';
import type { Planner } from './submission/planner.ts';

export interface ApiContext {
  readonly database: Database;
  readonly fingerprints: Fingerprints;
  readonly planner: Planner;
  readonly explanations: ExplanationPool;
  /** Whether this process simulates what is queued. */
  readonly working: boolean;
}

export interface RouteRequest<Path = unknown, Query = unknown, Body = unknown> {
  readonly path: Path;
  readonly query: Query;
  readonly body: Body;
  /** Aborted once the client has gone. */
  readonly signal: AbortSignal;
}

interface Outline<Path extends z.ZodType, Query extends z.ZodType, Body extends z.ZodType> {
  readonly method: 'get' | 'post' | 'delete';
  /** Under /api/v1, such as "/sweeps/{sweep}". */
  readonly url: string;
  readonly summary: string;
  /** It needs no token. */
  readonly open?: boolean;
  readonly path?: Path;
  readonly query?: Query;
  readonly body?: Body;
  /** 200 unless set. */
  readonly status?: number;
}

export interface Route extends Outline<z.ZodType, z.ZodType, z.ZodType> {
  /** The schema of its JSON, or the media types that it streams. */
  readonly response: z.ZodType | readonly string[];
  /** Validates the request and gives the JSON to answer with. A streaming route writes to `stream` instead. */
  answer(request: RouteRequest, context: ApiContext, stream?: Response): Promise<unknown>;
}

type Checked<Path extends z.ZodType, Query extends z.ZodType, Body extends z.ZodType> = RouteRequest<
  z.output<Path>,
  z.output<Query>,
  z.output<Body>
>;

function checkPart<Schema extends z.ZodType>(
  part: string,
  schema: Schema | undefined,
  value: unknown,
): z.output<Schema> {
  const { data, error } = schema?.safeParse(value) ?? {};
  if (!error) return data as z.output<Schema>;
  throw new InputError(
    error.issues.map(({ path, message }) => ({ message: `${[part, ...path].join('.')}: ${message}` })),
  );
}

function check<Path extends z.ZodType, Query extends z.ZodType, Body extends z.ZodType>(
  outline: Outline<Path, Query, Body>,
  request: RouteRequest,
): Checked<Path, Query, Body> {
  return {
    path: checkPart('path', outline.path, request.path),
    query: checkPart('query', outline.query, request.query),
    body: checkPart('body', outline.body, request.body),
    signal: request.signal,
  };
}

export function jsonRoute<
  Path extends z.ZodType,
  Query extends z.ZodType,
  Body extends z.ZodType,
  Answer extends z.ZodType,
>(
  route: Outline<Path, Query, Body> & {
    readonly response: Answer;
    readonly handle: (request: Checked<Path, Query, Body>, context: ApiContext) => Promise<Data<Answer>> | Data<Answer>;
  },
): Route {
  return { ...route, answer: async (request, context) => route.handle(check(route, request), context) };
}

export function streamRoute<Path extends z.ZodType, Query extends z.ZodType, Body extends z.ZodType>(
  route: Outline<Path, Query, Body> & {
    readonly response: readonly string[];
    readonly handle: (request: Checked<Path, Query, Body>, context: ApiContext, stream: Response) => Promise<void>;
  },
): Route {
  return {
    ...route,
    answer: async (request, context, stream) => route.handle(check(route, request), context, stream!),
  };
}
