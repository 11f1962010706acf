import { readdirSync, readFileSync } from 'node:fs';
import type { Kernel, KernelVariant } from './kernel.ts';

const SHARED_FOLDER = 'kernels/include';

/** By path within core-sim. */
export type Sources = Readonly<Record<string, string>>;

const sourcesByFolder = new Map<string, Sources>();

function sourcesIn(folder: string): Sources {
  let sources = sourcesByFolder.get(folder);
  if (!sources) {
    const locate = (name: string): URL => new URL(`../${name}`, import.meta.url);
    const names = readdirSync(locate(folder)).flatMap((name) => (name.endsWith('.s') ? [`${folder}/${name}`] : []));
    sources = Object.fromEntries(names.map((name) => [name, readFileSync(locate(name), 'utf8')]));
    sourcesByFolder.set(folder, sources);
  }
  return sources;
}

/** A variant's file, and all that it can include: its own folder, its kernel's, and the shared one. */
export function variantSources(kernel: Kernel, variant: KernelVariant): { name: string; files: Sources } {
  const kernelFolder = `kernels/${kernel.name}`;
  const name = variant.source ?? `${kernelFolder}/${variant.name}.s`;
  const ownFolder = name.slice(0, name.lastIndexOf('/'));
  return { name, files: { ...sourcesIn(SHARED_FOLDER), ...sourcesIn(kernelFolder), ...sourcesIn(ownFolder) } };
}
