// The part of the closing report that weighs speed against cost.
import type { Front } from '../front/front.ts';
import type { DesignSummary } from '../front/question.ts';
import type { Sweep } from '../run/sweep.ts';
import { formatArea } from '../terminal/describe-estimates.ts';
import { formatSettings } from '../terminal/format.ts';
import { formatTable } from '../terminal/table.ts';
import { describeImportance, headFront, tabulateFront } from './front.ts';
import { formatSpeedup, paragraph, shorten } from './wording.ts';

const NEARLY = 0.9;
const MOST_AXES = 5;
const LINES_PER_DESIGN = 2;

function commandsFor({ id }: Sweep): string {
  return `see \`rvsweep front ${id}\` and \`rvsweep best\``;
}

/** Two designs of the front of cycles and area that are worth a look beside the fastest. */
function landmarks({ designs }: Front): [string, DesignSummary][] {
  const density = ({ measures }: DesignSummary): number => measures.speedup / measures.area;
  const [fastest] = designs;
  const all: [string, DesignSummary][] = [
    [
      `${100 * NEARLY}% of the speed`,
      designs.findLast(({ measures }) => measures.speedup >= NEARLY * fastest.measures.speedup)!,
    ],
    ['most speed per area', designs.reduce((best, design) => (density(design) > density(best) ? design : best))],
  ];
  return all.filter(([, design]) => design !== fastest);
}

/** Without `front`, the sweep was too large to work it out unasked. */
export function describeTradeOffs(sweep: Sweep, front: Front | undefined, width: number): string[] {
  const heading = `Speed against area: ${commandsFor(sweep)}`;
  if (!front) return [heading];
  if (front.counts.compared < 2) return [];
  const marks = landmarks(front);
  const rows = marks.map(([label, { measures }]) => [
    label,
    formatSpeedup(measures.speedup),
    formatArea(measures.area),
  ]);
  return [
    heading,
    ...formatTable(rows, { alignRight: [1, 2], indent: 2 }).map(
      (line, at) => `${line}  ${shorten(formatSettings(marks[at][1].parameters), width - line.length - 2)}`,
    ),
  ];
}

/** A search's designs are no even grid, so its front and importances stand in for the ranking and the effects. */
export function describeFindings(sweep: Sweep, front: Front, width: number): string[][] {
  const found =
    front.whyEmpty === undefined
      ? [
          ...headFront(sweep.definition, front, width),
          ...tabulateFront(front, width, LINES_PER_DESIGN),
          `  For more, ${commandsFor(sweep)}`,
        ]
      : paragraph('', `The search found nothing: ${front.whyEmpty}`, width, Infinity);
  return [found, describeImportance(front, MOST_AXES)];
}
