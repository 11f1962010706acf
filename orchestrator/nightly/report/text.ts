import { formatCount } from '../../terminal/format.ts';
import { printable, printableLines } from '../../terminal/printable.ts';
import { formatTable } from '../../terminal/table.ts';
import type { RunReport } from '../run-report.ts';
import {
  adviceOf,
  describeCycles,
  describePoint,
  explainPoint,
  factsOf,
  type Finding,
  findingsOf,
  headline,
} from './wording.ts';

const MOST_POINTS_SHOWN = 10;

function describeFinding({ title, points, rest }: Finding): string[] {
  const table = formatTable(
    points.map((point) => [describePoint(point), describeCycles(point)]),
    { indent: 2 },
  );
  const lines = points.flatMap((point, at) => {
    const explanation = explainPoint(point);
    return explanation ? [table[at], `      ${printable(explanation)}`] : [table[at]];
  });
  return [title, ...lines, ...(rest > 0 ? [`  and ${formatCount(rest)} more; --json lists them all`] : [])];
}

export function reportAsText(report: RunReport): string {
  const paragraphs = [
    [printable(headline(report)), ...formatTable(factsOf(report), { indent: 2 })].join('\n'),
    report.error && printableLines(report.error),
    ...findingsOf(report, MOST_POINTS_SHOWN).map((finding) => describeFinding(finding).join('\n')),
    adviceOf(report),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
