// Only the parts of ECharts that are named here go into the bundle.
import { BarChart, CustomChart, HeatmapChart, LineChart, ParallelChart, ScatterChart } from 'echarts/charts';
import {
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  ParallelComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
} from 'echarts/components';
import { type EChartsType, init, use } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { CanvasRenderer } from 'echarts/renderers';

use([BarChart, CustomChart, HeatmapChart, LineChart, ParallelChart, ScatterChart]);
use([GridComponent, LegendComponent, ParallelComponent, TooltipComponent, VisualMapContinuousComponent]);
use([MarkLineComponent, LabelLayout, CanvasRenderer]);

/** The page's own colours and font, which a canvas cannot inherit. */
export interface Look {
  readonly text: string;
  readonly muted: string;
  readonly line: string;
  readonly surface: string;
  readonly font: string;
}

export function readLook(): Look {
  const style = getComputedStyle(document.documentElement);
  const [text, muted, line, surface] = ['text', 'muted', 'line', 'surface'].map((name) =>
    style.getPropertyValue(`--${name}`),
  );
  return { text, muted, line, surface, font: style.fontFamily };
}

export function createChart(element: HTMLElement, { text, muted, line, surface, font }: Look): EChartsType {
  const axis = {
    axisLine: { lineStyle: { color: line } },
    axisTick: { show: false },
    axisLabel: { color: muted, hideOverlap: true },
    splitLine: { lineStyle: { color: line } },
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: { color: muted },
  };
  return init(element, {
    animation: false,
    textStyle: { fontFamily: font, color: text },
    categoryAxis: { ...axis, axisLabel: { ...axis.axisLabel, color: text } },
    valueAxis: axis,
    logAxis: axis,
    legend: {
      top: 0,
      left: 0,
      itemHeight: 10,
      itemWidth: 18,
      itemGap: 10,
      textStyle: { color: text },
      pageTextStyle: { color: muted },
      pageIconColor: text,
      pageIconInactiveColor: line,
    },
    tooltip: { confine: true, backgroundColor: surface, borderColor: line, textStyle: { color: text, fontSize: 13 } },
  });
}
