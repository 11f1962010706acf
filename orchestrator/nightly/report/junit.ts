// A test case for each point, in the XML that CI services read.
import { benchmarkName } from '../../report/wording.ts';
import { printable } from '../../terminal/printable.ts';
import type { ComparedPoint } from '../compare.ts';
import type { RunReport } from '../run-report.ts';
import { verdicts } from '../verdicts.ts';
import { describeCycles, describeRunOf, explainPoint } from './wording.ts';

type Attributes = Readonly<Record<string, string | number>>;

interface TestCase {
  readonly classname: string;
  readonly name: string;
  readonly result: 'failure' | 'error' | 'skipped' | 'system-out';
  readonly message: string;
}

/** XML cannot carry most control characters or the two non-characters, even as references. */
function escape(text: string): string {
  return printable(text)
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Attributes, content: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(String(value))}"`);
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

function caseOf(point: ComparedPoint, { status }: RunReport): TestCase {
  const { failsRun, words } = verdicts[point.verdict];
  const passing = point.cycles === undefined ? 'skipped' : 'system-out';
  return {
    classname: benchmarkName(point),
    name: describeRunOf(point),
    result: failsRun && status === 'failed' ? 'failure' : passing,
    message: `${words}: ${[describeCycles(point), explainPoint(point)].filter(Boolean).join('; ')}`,
  };
}

function formatCase({ classname, name, result, message }: TestCase): string {
  const content = element(result, result === 'system-out' ? {} : { message }, escape(message));
  return `  ${element('testcase', { classname, name }, content)}\n`;
}

export function reportAsJunit(report: RunReport): string {
  const { suite, error, ranAt } = report;
  const cases: TestCase[] =
    error === undefined
      ? report.points.map((point) => caseOf(point, report))
      : [{ classname: suite, name: 'the suite runs', result: 'error', message: error.replaceAll('\n', ' ') }];
  const count = (kind: TestCase['result']): number => cases.filter(({ result }) => result === kind).length;
  const totals = { name: suite, tests: cases.length, failures: count('failure'), errors: count('error') };
  const attributes = { ...totals, skipped: count('skipped'), timestamp: ranAt.slice(0, 19) };
  const testSuite = element('testsuite', attributes, `\n${cases.map(formatCase).join('')}`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', totals, `\n${testSuite}\n`)}\n`;
}
