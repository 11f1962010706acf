import type { JSX } from 'preact';
import type { Point, PointPage } from '../../../orchestrator/api/schemas/points.ts';
import { requestJson } from '../../api/client.ts';
import { snapshot } from '../../api/snapshot.ts';
import { useAction } from '../../api/use-action.ts';
import { Card } from '../../components/card.tsx';
import { Badge, Link } from '../../components/labels.tsx';
import { Problem } from '../../components/notices.tsx';
import { pageIn, Pager } from '../../components/pager.tsx';
import { ScrollingTable } from '../../components/plain-table.tsx';
import { Select } from '../../components/select.tsx';
import { saveCsv, saveFromApi } from '../../download.ts';
import { changeQuery } from '../../navigation/address.ts';
import { pointHref } from '../../navigation/links.ts';
import { withQuery } from '../../navigation/query.ts';
import { axisTitle, benchmarkName, countOf, formatCount, formatSpeedup, formatValue } from '../../text/format.ts';
import { chosen, type SectionProps, useAggregate, variedAxes, viewIn } from './view.ts';

const PAGE_SIZE = 20;
const ALL = 'all';
const STATUSES = [ALL, 'done', 'skipped', 'failed', 'pending'];

interface Column {
  /** What the API sorts it by. */
  readonly name: string;
  readonly title: string;
  readonly class?: string;
  readonly show: (point: Point) => JSX.Element | string;
}

function columnsOf({ sweep, query }: SectionProps): Column[] {
  function nameOf({ kernel, with: settings }: Point): string {
    const telling = sweep.benchmarks.flatMap((each) => (each.kernel === kernel ? Object.keys(each.with) : []));
    return benchmarkName({
      kernel,
      with: Object.fromEntries(Object.entries(settings).filter(([name]) => telling.includes(name))),
    });
  }
  const axes = variedAxes(sweep).map((axis): Column => ({
    name: axis.name,
    title: axisTitle(axis),
    class: 'number',
    show: ({ parameters }) => formatValue(parameters[axis.name]),
  }));
  return [
    {
      name: 'kernel',
      title: 'Kernel',
      show: (point) => <Link href={pointHref(sweep.id, point.index, viewIn(query))}>{nameOf(point)}</Link>,
    },
    { name: 'variant', title: 'Variant', show: ({ variant }) => variant },
    {
      name: 'cycles',
      title: 'Cycles',
      class: 'number',
      show: ({ cycles }) => (cycles === undefined ? '' : formatCount(cycles)),
    },
    {
      name: 'speedup',
      title: 'Speedup',
      class: 'number',
      show: ({ speedup }) => <b>{speedup && formatSpeedup(speedup)}</b>,
    },
    { name: 'status', title: 'Status', show: ({ status }) => <Badge word={status} /> },
    // Last, since there can be more than fit in the window.
    ...axes,
  ];
}

async function download({ sweep, query }: SectionProps, status?: string): Promise<void> {
  const path = `/sweeps/${sweep.id}`;
  if (!snapshot) return saveFromApi(sweep.name, 'csv', withQuery(`${path}/export`, { ...viewIn(query), status }));
  const { points } = await requestJson<PointPage>(withQuery(`${path}/points`, { status }));
  const names = sweep.axes.map(({ name }) => name);
  saveCsv(sweep.name, {
    header: ['kernel', 'variant', ...names, 'status', 'speedup', 'cycles', 'reason'],
    rows: points.map((point) => [
      benchmarkName(point),
      point.variant,
      ...names.map((name) => point.parameters[name]),
      point.status,
      point.speedup,
      point.cycles,
      point.reason,
    ]),
  });
}

export function PointsTable(props: SectionProps): JSX.Element {
  const { sweep, query } = props;
  const columns = columnsOf(props);
  const sort = chosen(query, 'sort', ['speedup', ...columns.map(({ name }) => name)]);
  const order = chosen(query, 'order', ['descending', 'ascending'] as const);
  const wanted = chosen(query, 'status', STATUSES);
  const status = wanted === ALL ? undefined : wanted;
  const page = pageIn(query);
  const loaded = useAggregate<PointPage>(props, 'points', {
    sort,
    order,
    status,
    offset: (page - 1) * PAGE_SIZE,
    limit: PAGE_SIZE,
  });
  const { total = 0, points = [] } = loaded.data ?? {};
  const action = useAction();
  const hasReasons = points.some(({ reason }) => reason);
  function sortBy(name: string): void {
    const rises = name === sort ? order === 'descending' : name !== 'speedup';
    changeQuery({ sort: name, order: rises ? 'ascending' : 'descending', page: undefined });
  }
  const isCut = snapshot && loaded.data && !status && total < sweep.counts.total;
  const actions = (
    <>
      <Select
        label="Status"
        value={wanted}
        choices={STATUSES}
        onChange={(value) => changeQuery({ status: value, page: undefined })}
      />
      <button
        class="quiet"
        title="Download every page as CSV"
        disabled={action.isBusy}
        onClick={() => action.start(() => download(props, status))}
      >
        CSV
      </button>
    </>
  );
  return (
    <Card
      wide
      title="Points"
      note={
        isCut &&
        `This file holds ${countOf(total, 'point')} of ${formatCount(sweep.counts.total)}, the fastest of each status.`
      }
      actions={actions}
      loaded={loaded}
    >
      {action.error && <Problem>{action.error}</Problem>}
      {loaded.data && total === 0 && <p class="nothing">No point matches.</p>}
      {total > 0 && (
        <ScrollingTable>
          <thead>
            <tr>
              {columns.map((column) => (
                <th class={column.class} aria-sort={column.name === sort ? order : undefined}>
                  <button onClick={() => sortBy(column.name)}>{column.title}</button>
                </th>
              ))}
              {hasReasons && <th>Reason</th>}
            </tr>
          </thead>
          <tbody>
            {points.map((point) => (
              <tr key={point.index}>
                {columns.map((column) => (
                  <td class={column.class}>{column.show(point)}</td>
                ))}
                {hasReasons && <td class="reason">{point.reason}</td>}
              </tr>
            ))}
          </tbody>
        </ScrollingTable>
      )}
      {loaded.data && <Pager page={page} size={PAGE_SIZE} total={total} />}
    </Card>
  );
}
