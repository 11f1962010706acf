import { request } from './api/client.ts';
import { type Table, toCsv } from './text/csv.ts';

const KEEP_MS = 60_000;

export function saveFile(title: string, ending: string, content: Blob): void {
  const download = `${
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '') || 'rvsweep'
  }.${ending}`;
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

export function saveCsv(title: string, table: Table): void {
  saveFile(title, 'csv', new Blob([toCsv(table)], { type: 'text/csv' }));
}

/** A plain link could not carry the token. */
export async function saveFromApi(title: string, ending: string, url: string): Promise<void> {
  saveFile(title, ending, await (await request(url)).blob());
}
