import { CustomChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import { type EChartsType, use } from 'echarts/core';
import { CanvasRenderer, SVGRenderer } from 'echarts/renderers';
import { axisTitle, type Figure } from './figure.ts';
import { CATEGORY_WIDTH, type Frame } from './frame.ts';
import { cellMarks, colorBarMarks } from './heat-marks.ts';
import type { StyledSeries } from './palette.ts';
import type { Scale } from './scale.ts';
import { guideMarks, seriesMarks, spanMarks } from './series-marks.ts';
import { type ChartTheme, type Mark, rectangle, stroked } from './shapes.ts';
import { skyMarks } from './sky.ts';
import type { Tick } from './ticks.ts';

use([CustomChart, GridSimpleComponent, CanvasRenderer, SVGRenderer]);

/** A narrower label would say nothing, so from here on ECharts leaves some out instead. */
const LEAST_CATEGORY_WIDTH = 70;

/** Labels along x share its length, less a tenth for the gaps between them. */
function categoryWidth({ pixels: [start, end] }: Scale, count: number): number {
  const share = end > start ? (0.9 * (end - start)) / count : CATEGORY_WIDTH;
  return Math.min(CATEGORY_WIDTH, Math.max(LEAST_CATEGORY_WIDTH, share));
}

/** ECharts gets every axis as a linear one in pixels, so that log axes, bands and zoom need no special case. */
function axisOption(scale: Scale, ticks: Tick[], titleGap: number, theme: ChartTheme) {
  const length = Math.abs(scale.pixels[1] - scale.pixels[0]);
  const place = ({ value }: Tick) => Math.min(Math.abs(scale.toPixel(value) - scale.pixels[0]), length);
  const labels = new Map(
    ticks
      .filter(({ label }) => label)
      .map((tick) => [place(tick), tick.exponent ? `${tick.label}{raised|${tick.exponent}}` : tick.label]),
  );
  const titleSize = Math.min(12, Math.max(9, (length + 20) / (0.54 * axisTitle(scale.axis).length)));
  const font = { color: theme.muted, fontFamily: theme.font, fontSize: 11 };
  return {
    type: 'value',
    z: 3,
    min: 0,
    max: length,
    name: axisTitle(scale.axis),
    nameLocation: 'middle',
    nameGap: titleGap,
    nameMoveOverlap: false,
    nameTextStyle: { ...font, color: theme.ink, fontSize: titleSize },
    axisLine: { show: true, onZero: false, lineStyle: { color: theme.muted } },
    axisTick: { show: true, length: 3, customValues: ticks.map(place), lineStyle: { color: theme.muted } },
    splitLine: { show: false },
    axisLabel: {
      ...font,
      margin: 7,
      hideOverlap: true,
      customValues: [...labels.keys()],
      formatter: (at: number) => labels.get(at) ?? '',
      ...(scale.axis.categories
        ? { width: categoryWidth(scale, labels.size), overflow: 'truncate' }
        : { rich: { raised: { ...font, fontSize: 9, padding: [0, 0, 7, 1] } } }),
    },
  };
}

function gridMark({ x, y, xTicks, yTicks }: Frame, theme: ChartTheme): Mark {
  const crisp = (pixel: number) => Math.round(pixel - 0.5) + 0.5;
  const places = (scale: Scale, ticks: Tick[]) =>
    ticks.filter(({ label }) => label).map(({ value }) => crisp(scale.toPixel(value)));
  const lines = [
    ...places(x, xTicks).map((at) => [at, y.pixels[0], at, y.pixels[1]]),
    ...places(y, yTicks).map((at) => [x.pixels[0], at, x.pixels[1], at]),
    rectangle(x.pixels[0] + 0.5, y.pixels[1] + 0.5, x.pixels[1] - 0.5, y.pixels[0] - 0.5),
  ];
  return stroked(lines, theme.grid);
}

function layer(marks: Mark[], clip: boolean) {
  const renderItem = () => ({ type: 'group', children: marks });
  return { type: 'custom', silent: true, clip, data: [[0, 0]], renderItem };
}

export interface Scene {
  figure: Figure;
  /** The series that are shown. */
  series: StyledSeries[];
  frame: Frame;
  theme: ChartTheme;
}

/** Draws a scene, and any marks around its plot, on an empty chart. */
export function draw(chart: EChartsType, { figure, series, frame, theme }: Scene, around: Mark[] = []): void {
  const { heatMap, guides = [] } = figure;
  const { plot, color } = frame;
  const grid = figure.sky ? skyMarks(figure.sky, frame, theme) : [gridMark(frame, theme)];
  const inside = [
    ...(heatMap && color ? cellMarks(heatMap, frame, color) : grid),
    ...seriesMarks(series, frame),
    ...series.flatMap((one) => spanMarks(one, frame, theme)),
    ...guides.flatMap((guide) => guideMarks(guide, frame, theme)),
  ];
  const colorBar = heatMap && color ? colorBarMarks(heatMap, frame, color, theme) : [];
  chart.setOption({
    animation: false,
    grid: { left: plot.x, top: plot.y, width: plot.width, height: plot.height, outerBoundsMode: 'none' },
    xAxis: { ...axisOption(frame.x, frame.xTicks, 26, theme), show: !figure.sky },
    yAxis: { ...axisOption(frame.y, frame.yTicks, frame.yTitleGap, theme), show: !figure.sky },
    series: [layer(inside, true), layer([...colorBar, ...around], false)],
  });
}
