import path from 'node:path';
import { printableLines } from '../../terminal/printable.ts';
import { replaceFile } from '../replace-file.ts';
import type { RunReport } from '../run-report.ts';
import { reportAsJunit } from './junit.ts';
import { reportAsMarkdown } from './markdown.ts';
import { reportAsText } from './text.ts';

export const reportFormats = {
  text: { ending: 'txt', render: reportAsText },
  markdown: { ending: 'md', render: reportAsMarkdown },
  json: { ending: 'json', render: (report: RunReport) => `${printableLines(JSON.stringify(report, null, 2))}\n` },
  junit: { ending: 'xml', render: reportAsJunit },
};

/** Leaves the report in every format, under the run's own name and as `latest`. */
export function writeReports(folder: string, report: RunReport): void {
  for (const { ending, render } of Object.values(reportFormats)) {
    const text = render(report);
    for (const name of [`${report.ranAt.slice(0, 10)}-run-${report.id}`, 'latest']) {
      replaceFile(path.join(folder, `${name}.${ending}`), text);
    }
  }
}
