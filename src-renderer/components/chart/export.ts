import { type CsvCell, formatCsv } from '#core/base/csv.ts';
import { writeUtc } from '#core/units/utc.ts';
import { download } from '#renderer/lib/download.ts';
import { type Axis, axisTitle, type Figure, type HeatMap } from './figure.ts';
import type { FigureSize } from './figure-size.ts';
import { figurePng, figureSvg, type FigureView } from './paper.ts';
import { directionAt } from './sky.ts';

function cell(axis: Axis, value: number | null | undefined): CsvCell {
  return axis.clock && value != null ? writeUtc(value) : (axis.categories?.[value ?? -1] ?? value);
}

function* skyRows({ series }: Figure): Iterable<CsvCell[]> {
  yield ['series', 'point', 'Azimuth (°)', 'Elevation (°)'];
  for (const { name, x, y, texts } of series) {
    for (let k = 0; k < x.length; k++) {
      const { azimuthDeg, elevationDeg } = directionAt(Number(x[k]), Number(y?.[k]));
      yield [name, texts?.[k], azimuthDeg, elevationDeg];
    }
  }
}

function* heatMapRows({ x, y }: Figure, map: HeatMap): Iterable<CsvCell[]> {
  yield [x, y, map.scale].map(axisTitle);
  for (const [row, values] of map.values.entries())
    for (const [column, at] of map.x.entries()) yield [cell(x, at), cell(y, map.y[row]), values[column]];
}

function* seriesRows({ x, y, series }: Figure): Iterable<CsvCell[]> {
  const extras = (['low', 'high', 'error', 'from'] as const).filter((key) => series.some((one) => one[key]));
  yield ['series', axisTitle(x), axisTitle(y), ...extras];
  for (const one of series)
    for (let k = 0; k < one.x.length; k++)
      yield [one.name, cell(x, one.x[k]), cell(y, one.y?.[k]), ...extras.map((key) => one[key]?.[k])];
}

/** A row for every point or cell, with every digit, whatever is zoomed to, hidden or masked. */
function figureCsv(figure: Figure): string {
  if (figure.sky) return formatCsv(skyRows(figure));
  return formatCsv(figure.heatMap ? heatMapRows(figure, figure.heatMap) : seriesRows(figure));
}

/** The mark makes spreadsheets read the file as UTF-8. */
export function csvBlob(text: string | string[]): Blob {
  return new Blob(['\ufeff', text].flat(), { type: 'text/csv' });
}

export type ExportFormat = 'svg' | 'png' | 'csv';

export async function saveFigure(
  format: ExportFormat,
  figure: Figure,
  view: FigureView,
  size: FigureSize,
): Promise<void> {
  const writers = {
    svg: () => new Blob([figureSvg(figure, view, size)], { type: 'image/svg+xml' }),
    png: () => figurePng(figure, view, size),
    csv: () => csvBlob(figureCsv(figure)),
  };
  download(await writers[format](), `${figure.title}.${format}`);
}
