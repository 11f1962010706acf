import { formatCount } from '../../terminal/format.ts';
import { printable } from '../../terminal/printable.ts';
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

/** Few enough for a comment on a pull request. */
const MOST_POINTS_SHOWN = 50;

/** Users' names stay text: they make no link, tag or table cell. */
function escape(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>|&~#$]/g, '\\$&');
}

function describeFinding({ title, points, rest }: Finding): string {
  const row = (cells: readonly string[]): string => `| ${cells.map(escape).join(' | ')} |`;
  const table = [
    row(['Point', 'Cycles', 'Why']),
    row(['---', '---', '---']),
    ...points.map((point) => row([describePoint(point), describeCycles(point), explainPoint(point)])),
  ];
  return [`## ${title}`, '', ...table, ...(rest > 0 ? ['', `And ${formatCount(rest)} more.`] : [])].join('\n');
}

export function reportAsMarkdown(report: RunReport): string {
  const paragraphs = [
    `# ${escape(headline(report))}`,
    factsOf(report)
      .map(([label, value]) => `- **${label}:** ${escape(value)}`)
      .join('\n'),
    ...(report.error?.split('\n').map(escape) ?? []),
    ...findingsOf(report, MOST_POINTS_SHOWN).map(describeFinding),
    adviceOf(report),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
