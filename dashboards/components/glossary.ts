import { createContext } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import type { Glossary } from '../../orchestrator/api/schemas/reference.ts';

export const GlossaryContext = createContext<Glossary | undefined>(undefined);

export interface Meanings {
  readonly parameter: (name: string) => Glossary['parameters'][number] | undefined;
  readonly cause: (name: string) => string | undefined;
}

export function useMeanings(): Meanings {
  const glossary = useContext(GlossaryContext);
  return useMemo(
    () => ({
      parameter: (name) => glossary?.parameters.find((each) => each.name === name),
      cause: (name) => glossary?.stallCauses.find((each) => each.name === name)?.meaning,
    }),
    [glossary],
  );
}
