import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import { DASHBOARD_FOLDER } from '../package-root.ts';
import { type Access, refuseForeigners, requireToken, safetyHeaders } from './guards.ts';
import { describeError, HttpError } from './http-error.ts';
import { API_ROOT } from './openapi.ts';
import type { ApiContext, Route } from './route.ts';
import { routes } from './routes.ts';
import { submissionLimits } from './schemas/submission.ts';

export interface AppOptions {
  readonly access: Access;
  /** Gives a ServiceError if an error came of a server that has gone. */
  readonly explain: (error: unknown) => Promise<unknown>;
  /** Hears of bugs, whose details no client sees. */
  readonly onBug: (error: unknown) => void;
}

const readJson = express.json({ limit: submissionLimits.bodyBytes });

function handlersOf(route: Route, context: ApiContext, access: Access): RequestHandler[] {
  const admit: RequestHandler = (request, response, next) => {
    response.set('Cache-Control', 'no-store');
    if (!route.open) requireToken(access, request);
    if (!route.body) return next();
    if (!request.is('json')) throw new HttpError(415, 'send a JSON body, with "Content-Type: application/json"');
    readJson(request, response, next);
  };
  const answer: RequestHandler = async ({ params, query, body }, response) => {
    const gone = new AbortController();
    response.on('close', () => gone.abort());
    const data = await route.answer({ path: params, query, body, signal: gone.signal }, context, response);
    if (data === undefined) response.end();
    else response.status(route.status ?? 200).json(data);
  };
  return [admit, answer];
}

function reportErrors({ explain, onBug }: AppOptions): ErrorRequestHandler {
  // Express knows an error handler by its four parameters.
  return async (error: unknown, _request, response, _next) => {
    if (response.destroyed) return;
    const described = describeError(error) ?? describeError(await explain(error));
    if (!described) onBug(error);
    // A download that breaks off must not look complete.
    if (response.headersSent) return void response.destroy();
    const { status, ...body } = described ?? {
      status: 500,
      error: { message: "internal error; see the server's log" },
    };
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    response.removeHeader('Content-Disposition');
    response.status(status).type('json').json(body);
  };
}

/** The API and the dashboard. */
export function createApp(context: ApiContext, options: AppOptions): Express {
  const app = express().disable('x-powered-by').disable('etag');
  app.use((_, response, next) => {
    response.set(safetyHeaders);
    next();
  });
  app.use(refuseForeigners(options.access));
  for (const route of routes) {
    app[route.method](API_ROOT + route.url.replace(/\{(\w+)\}/g, ':$1'), handlersOf(route, context, options.access));
  }
  app.use(express.static(DASHBOARD_FOLDER));
  app.use(({ method, path }) => {
    throw new HttpError(404, `there is no ${method} ${path}; ${API_ROOT}/openapi.json lists the routes`);
  });
  return app.use(reportErrors(options));
}
