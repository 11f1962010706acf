import { z } from 'zod';
import type { Data } from './common.ts';

export const health = z.object({
  status: z.literal('ok'),
  version: z.string(),
  working: z.boolean().describe('Whether this server simulates what it is given.'),
});

export const glossary = z.object({
  parameters: z.array(
    z.object({ name: z.string(), group: z.string(), unit: z.string().optional(), meaning: z.string() }),
  ),
  stallCauses: z.array(z.object({ name: z.string(), meaning: z.string() })),
});

export const examples = z.array(z.object({ name: z.string(), source: z.string() }));

export type Health = Data<typeof health>;
export type Glossary = Data<typeof glossary>;
export type Examples = Data<typeof examples>;
