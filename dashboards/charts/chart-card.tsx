import type { EChartsOption } from 'echarts';
import type { EChartsType } from 'echarts/core';
import { createContext, type JSX } from 'preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import { Card, type CardProps } from '../components/card.tsx';
import { PlainTable } from '../components/plain-table.tsx';
import { saveCsv } from '../download.ts';
import { navigate } from '../navigation/address.ts';
import { useObservable } from '../observable.ts';
import type { Table } from '../text/csv.ts';
import { theme } from '../theme.ts';
import { createChart, type Look, readLook } from './echarts.ts';
import { type Item, legendHeight } from './parts.ts';
import { saveImage } from './save-image.ts';

export interface Figure {
  readonly height: number;
  /** The names in its legend, whose room is added to the height. */
  readonly legend?: readonly string[];
  /** The least width at which it can be read. In less, it scrolls. */
  readonly width?: number;
  readonly option: (look: Look, width: number) => EChartsOption;
  /** The same figures, for the keyboard, screen readers and CSV. */
  readonly table: Table;
  /** Where a click on an item leads. */
  readonly hrefOf?: (item: Item) => string | undefined;
}

/** What a page's charts are relative to: its machine, evidence and baseline. Saved images state it. */
export const Provenance = createContext<readonly string[]>([]);

interface PlotProps {
  readonly figure: Figure;
  readonly label: string;
  readonly onChart: (chart?: EChartsType) => void;
  /** Called after each drawing. */
  readonly onDrawn?: (chart: EChartsType) => void;
}

function Plot({ figure, label, onChart, onDrawn }: PlotProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [chart, setChart] = useState<EChartsType>();
  const [width, setWidth] = useState(0);
  const themeName = useObservable(theme);

  useEffect(() => {
    const created = createChart(element.current!, readLook());
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
    observer.observe(element.current!);
    setChart(created);
    onChart(created);
    return () => {
      onChart(undefined);
      observer.disconnect();
      created.dispose();
    };
  }, [themeName]);

  useEffect(() => {
    if (!chart || chart.isDisposed() || width === 0) return;
    chart.resize();
    chart.setOption(figure.option(readLook(), width), { notMerge: true });
    chart.off('click');
    chart.on('click', (item) => {
      const href = figure.hrefOf?.(item);
      if (href) navigate(href);
    });
    onDrawn?.(chart);
  }, [chart, figure, width]);

  return (
    <div class="plot">
      <div
        ref={element}
        role="img"
        aria-label={label}
        style={{
          height: `${figure.height + (figure.legend ? legendHeight(figure.legend, width) : 0)}px`,
          minWidth: `${figure.width ?? 0}px`,
        }}
      />
    </div>
  );
}

interface ChartCardProps extends Omit<CardProps, 'actions' | 'note'>, Pick<PlotProps, 'onDrawn'> {
  /** Keep it the same object while its data is, or the chart is drawn again. */
  readonly figure?: Figure;
  readonly note?: string;
}

export function ChartCard({ figure, onDrawn, children, ...card }: ChartCardProps): JSX.Element {
  const [chart, setChart] = useState<EChartsType>();
  const [asTable, setAsTable] = useState(false);
  const provenance = useContext(Provenance);
  const { title, note = '' } = card;
  const hasRows = figure && figure.table.rows.length > 0;
  const actions = hasRows && (
    <>
      <button class="quiet" aria-pressed={asTable} onClick={() => setAsTable(!asTable)}>
        Table
      </button>
      <button
        class="quiet"
        title="Download as an image"
        disabled={!chart}
        onClick={() => saveImage(chart!, title, [note, ...provenance])}
      >
        PNG
      </button>
      <button class="quiet" title="Download as CSV" onClick={() => saveCsv(title, figure.table)}>
        CSV
      </button>
    </>
  );
  return (
    <Card {...card} actions={actions}>
      {figure && !hasRows && <p class="nothing">There are no results to show here.</p>}
      {hasRows && asTable && <PlainTable table={figure.table} />}
      {hasRows && !asTable && <Plot figure={figure} label={`${title}. ${note}`} onChart={setChart} onDrawn={onDrawn} />}
      {children}
    </Card>
  );
}
