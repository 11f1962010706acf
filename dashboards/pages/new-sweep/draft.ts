// The sweep that is being written, with its files.
import type { SentFile } from '../../../orchestrator/api/schemas/submission.ts';
import { Observable } from '../../observable.ts';
import { recall, remember } from '../../remembered.ts';

export const SWEEP_FILE = 'sweep.yaml';

export interface Draft {
  readonly source: string;
  readonly files: readonly SentFile[];
}

export const STARTER = `name: first-sweep
description: What do lanes and dual issue buy on a matrix multiply?
machine: generic

# Every combination of these values is a design.
sweep:
  lanes: [1, 2, 4, 8]
  dualIssue: [off, on]

# Built-in kernels, or files that you add here, as in "- file: program.s".
kernels:
  - name: gemm
    with: { n: 32 }
`;

/** A larger draft would not fit the browser's storage, which then keeps it without its files. */
const MOST_REMEMBERED_CHARACTERS = 1_000_000;

/** It outlives the page, so that a look at another sweep or a reload loses nothing. */
export const draft = new Observable<Draft>(JSON.parse(recall('draft') ?? 'null') ?? { source: STARTER, files: [] });

export function changeDraft(changes: Partial<Draft>): void {
  draft.value = { ...draft.value, ...changes };
  const whole = JSON.stringify(draft.value);
  remember('draft', whole.length <= MOST_REMEMBERED_CHARACTERS ? whole : JSON.stringify({ ...draft.value, files: [] }));
}

/** It takes the place of any file with its name. */
export function putFile(file: SentFile): void {
  if (file.name === SWEEP_FILE && 'text' in file) return changeDraft({ source: file.text });
  const { files } = draft.value;
  const at = files.findIndex(({ name }) => name === file.name);
  changeDraft({ files: at < 0 ? [...files, file] : files.with(at, file) });
}

/** Plain text can be edited. Anything else is sent byte for byte, and an editor would change line endings. */
export async function readUpload(file: File): Promise<SentFile> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = new TextDecoder().decode(bytes);
  const isSource = /\.(s|asm|inc|ya?ml)$/i.test(file.name);
  if (isSource && !text.includes('\0') && !text.includes('\ufffd'))
    return { name: file.name, text: text.replace(/\r\n?/g, '\n') };
  return { name: file.name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}
