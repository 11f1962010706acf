// Hashes of the code that results depend on. They come from contents and relative names, so every install agrees.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { kernelNames } from '../core-sim/kernels/catalogue.ts';
import type { Workload } from '../core-sim/workload.ts';
import { digest, digestData } from '../prisma/digest.ts';
import type { Build } from '../prisma/store/build.ts';

const CORE_SIM = fileURLToPath(new URL('../core-sim', import.meta.url));

export interface Fingerprints extends Build {
  /** The workload, and its kernel's folder if it is built in. */
  workload(workload: Workload): string;
}

function listFiles(root: string, folder = ''): string[] {
  return readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.posix.join(folder, entry.name);
    if (entry.isDirectory()) return listFiles(root, name);
    // Neither type declarations nor the hidden files that file managers leave can change a result.
    return name.endsWith('.d.ts') || entry.name.startsWith('.') ? [] : [name];
  });
}

export function readFingerprints(root = CORE_SIM): Fingerprints {
  const files = listFiles(root);
  const kernelOf = (file: string): string | undefined =>
    kernelNames.find((name) => file.startsWith(`kernels/${name}/`));
  function fingerprint(kernel: string | undefined): string {
    const own = files.filter((file) => kernelOf(file) === kernel);
    return digestData(Object.fromEntries(own.map((file) => [file, digest(readFileSync(path.join(root, file)))])));
  }
  const byKernel = new Map(kernelNames.map((name) => [name, fingerprint(name)]));
  return {
    simulator: fingerprint(undefined),
    kernels: Object.fromEntries(byKernel),
    workload: (workload) =>
      digestData([workload, workload.program.kind === 'kernel' ? byKernel.get(workload.program.kernel) : null]),
  };
}

/** The fingerprints of the built-in kernels among `workloads`. */
export function kernelsIn(workloads: Iterable<Workload>, build: Build): Build['kernels'] {
  const names = Array.from(workloads).flatMap(({ program }) => (program.kind === 'kernel' ? [program.kernel] : []));
  return Object.fromEntries(names.map((name) => [name, build.kernels[name]]));
}
