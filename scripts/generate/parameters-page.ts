import type { ParameterTable } from '../../core-sim/machine/parameter.ts';
import { parameterGroups } from '../../core-sim/machine/parameters.ts';
import { describeSettings } from '../../orchestrator/machines/describe-parameters.ts';
import { formatValue } from '../../orchestrator/terminal/format.ts';

const INTRODUCTION = `<!-- Generated from core-sim/machine/parameters/ by \`npm run generate\`. -->

# Parameters

A machine is one value for each of these. Any of them can be fixed or swept in a [sweep file](sweep-files.md), set in a
[machine file](machine-files.md), or given to \`rvsweep sim --set\`. The defaults are the \`generic\` preset;
\`rvsweep list machines NAME\` shows another's values.

In names, case, \`_\` and \`-\` do not matter: \`dual_issue\` is \`dualIssue\`. A switch takes on/off, yes/no or
true/false. Giving one that the machine ignores gets a [warning](sweep-files.md#ignored-parameters).`;

const row = (cells: readonly string[]): string =>
  `| ${cells.map((cell) => cell.replace(/[|*]/g, '\\$&')).join(' | ')} |`;

function section(title: string, table: ParameterTable): string {
  const header = ['Name', 'Default', 'Values', 'Unit', 'Meaning', 'Matters only if'];
  const rows = describeSettings(table).map((each) => [
    `\`${each.name}\``,
    `\`${formatValue(each.default)}\``,
    each.type === 'text' ? 'text' : each.values,
    each.unit ?? '',
    each.meaning,
    each.needs ?? '',
  ]);
  // Unpadded, a changed parameter changes one line.
  return [`## ${title}`, '', '<!-- prettier-ignore -->', ...[header, header.map(() => '---'), ...rows].map(row)].join(
    '\n',
  );
}

export function parametersPage(): string {
  return [INTRODUCTION, ...Object.entries(parameterGroups).map(([title, table]) => section(title, table))].join('\n\n');
}
