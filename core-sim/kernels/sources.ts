import { readdirSync, readFileSync } from 'node:fs';

const SHARED_FOLDER = 'include';

export type Sources = Readonly<Record<string, string>>;

const sourcesByFolder = new Map<string, Sources>();

function sourcesIn(folder: string): Sources {
  let sources = sourcesByFolder.get(folder);
  if (!sources) {
    const locate = (name: string): URL => new URL(name, import.meta.url);
    const names = readdirSync(locate(folder)).flatMap((name) => (name.endsWith('.s') ? [`${folder}/${name}`] : []));
    sources = Object.fromEntries(names.map((name) => [name, readFileSync(locate(name), 'utf8')]));
    sourcesByFolder.set(folder, sources);
  }
  return sources;
}

/** The assembly that a kernel can use, its own and the shared, by path within this folder. */
export function kernelSources(kernelName: string): Sources {
  return { ...sourcesIn(SHARED_FOLDER), ...sourcesIn(kernelName) };
}
