import { z } from 'zod';
import { packageVersion } from '../package-root.ts';
import type { Route } from './route.ts';
import { errorBody } from './schemas/common.ts';

export const API_ROOT = '/api/v1';

function toJsonSchema(schema: z.ZodType): z.core.JSONSchema.JSONSchema {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, { io: 'input' });
  return rest;
}

function asJson(schema: z.ZodType): object {
  return { 'application/json': { schema: toJsonSchema(schema) } };
}

function parametersOf(place: 'path' | 'query', schema?: z.ZodType): object[] {
  if (!schema) return [];
  const { properties = {}, required = [] } = toJsonSchema(schema);
  return Object.entries(properties).map(([name, property]) => ({
    name,
    in: place,
    required: place === 'path' || required.includes(name),
    schema: property,
  }));
}

function operationOf({ summary, open, path, query, body, status = 200, response }: Route): object {
  const content =
    response instanceof z.ZodType ? asJson(response) : Object.fromEntries(response.map((type) => [type, {}]));
  return {
    summary,
    security: open ? [] : undefined,
    parameters: [...parametersOf('path', path), ...parametersOf('query', query)],
    requestBody: body && { required: true, content: asJson(body) },
    responses: { [status]: { description: summary, content }, default: { $ref: '#/components/responses/error' } },
  };
}

export function openApiDocument(routes: readonly Route[]): Record<string, unknown> {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) (paths[API_ROOT + route.url] ??= {})[route.method] = operationOf(route);
  return {
    openapi: '3.1.0',
    info: { title: 'rvsweep', version: packageVersion },
    security: [{}, { token: [] }],
    paths,
    components: {
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer', description: 'The value of RVSWEEP_TOKEN, if set.' },
      },
      responses: { error: { description: 'Why the request failed', content: asJson(errorBody) } },
    },
  };
}
