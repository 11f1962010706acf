import { countOf, formatCount, formatSettings } from '../terminal/format.ts';
import { formatTable } from '../terminal/table.ts';
import { wrap } from '../terminal/wrap.ts';
import { type CaseResult, isWithin, type SetResult } from './judge.ts';
import { evidenceMeanings, type Reference } from './reference-case.ts';

const INDENT = 2;

const distinct = (texts: readonly string[]): string[] => [...new Set(texts)];

function formatFigure(figure: number): string {
  return Math.abs(figure) >= 1000 ? formatCount(Math.round(figure)) : String(Number(figure.toPrecision(4)));
}

function formatReference(reference: Reference): string {
  if (typeof reference === 'number') return formatFigure(reference);
  const [least, most] = [reference.atLeast, reference.atMost].map((bound) => bound && formatFigure(bound));
  return least && most ? `${least} to ${most}` : least ? `at least ${least}` : `at most ${most}`;
}

/** Only an exact match shows as 0. */
export function formatError(error: number | undefined): string {
  if (error === undefined) return '';
  if (isWithin(error, 0)) return '0';
  const percent = error * 100;
  return `${Math.abs(percent) < 0.1 ? Number(percent.toPrecision(1)) : percent.toFixed(1)}%`;
}

function formatTolerance(tolerance: number | undefined): string {
  if (tolerance === undefined) return 'shown';
  if (tolerance === Infinity) return 'mean';
  return tolerance === 0 ? 'exact' : `${formatFigure(tolerance * 100)}%`;
}

const originOf = ({ evidence, source }: CaseResult): string => `${evidenceMeanings[evidence]}: ${source}`;

/** Every case of a set. Where their sources differ, or they have notes, each points to its own by number. */
export function describeSet({ name, machine, description = '', cases }: SetResult): string[] {
  const [origin, ...otherOrigins] = distinct(cases.map(originOf));
  const remarksOf = (each: CaseResult): string[] =>
    [otherOrigins.length > 0 ? originOf(each) : undefined, each.note, each.problem].filter(
      (text) => text !== undefined,
    );
  const remarks = distinct(cases.flatMap(remarksOf));
  const markOf = (remark: string): string => `[${remarks.indexOf(remark) + 1}]`;
  const rows = cases.map((each) => [
    each.name,
    formatSettings(each.set),
    each.quantity,
    formatReference(each.reference),
    each.model === undefined ? '' : formatFigure(each.model),
    formatError(each.error).replace(/^\d.*%/, '+$&'),
    formatTolerance(each.tolerance),
    [...(each.status === 'failed' ? ['FAILED'] : []), ...remarksOf(each).map(markOf)].join(' '),
  ]);
  const header = ['case', 'settings', 'figure', 'reference', 'model', 'error', 'tolerance', ''];
  return [
    `${name} on ${machine}`,
    ...wrap(description, INDENT),
    ...wrap(otherOrigins.length > 0 ? '' : origin, INDENT),
    '',
    ...formatTable([header, ...rows], { indent: INDENT, alignRight: [3, 4, 5, 6] }),
    ...remarks.flatMap((remark) => wrap(`${markOf(remark)} ${remark}`, INDENT)),
    '',
  ];
}

function describeLimits({ meanTolerance, cases }: SetResult): string {
  const tolerances = cases.flatMap(({ tolerance }) => tolerance ?? []);
  if (tolerances.length === 0) return '';
  const worst = Math.max(...tolerances);
  const mean = meanTolerance ? [`mean ${formatTolerance(meanTolerance)}`] : [];
  return worst === 0 ? 'exact' : [...mean, ...(worst < Infinity ? [`worst ${formatTolerance(worst)}`] : [])].join(', ');
}

/** A header, and a row for each set. */
export function summaryRows(results: readonly SetResult[]): string[][] {
  const rows = results.map((result) => {
    const { machine, name, cases, meanError, worstError } = result;
    const shown = cases.filter(({ status }) => status === 'shown').length;
    const evidence = distinct(cases.map((each) => each.evidence)).join(', ');
    const count = shown > 0 ? `${cases.length} (${shown} shown)` : String(cases.length);
    return [machine, name, evidence, count, formatError(meanError), formatError(worstError), describeLimits(result)];
  });
  return [['machine', 'set', 'evidence', 'cases', 'mean error', 'worst error', 'limits'], ...rows];
}

function describeVerdict({ status, cases }: SetResult): string {
  const failures = cases.filter((each) => each.status === 'failed').length;
  if (status !== 'failed') return status;
  return `FAILED: ${failures > 0 ? countOf(failures, 'case') : 'the mean'}`;
}

export function describeSummary(results: readonly SetResult[]): string[] {
  const verdicts = ['', ...results.map(describeVerdict)];
  const rows = summaryRows(results).map((row, index) => [...row, verdicts[index]]);
  return formatTable(rows, { alignRight: [3, 4, 5] });
}
