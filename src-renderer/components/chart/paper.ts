import { format, init } from 'echarts/core';
import { draw } from './draw.ts';
import type { Figure } from './figure.ts';
import { type FigureSize, readFigureSize } from './figure-size.ts';
import { frameOf, type Zoom } from './frame.ts';
import { legendEntries, type StyledSeries, styleSeries } from './palette.ts';
import { type ChartTheme, dots, filled, label, type Mark, rectangle, stroked } from './shapes.ts';

const THEME: ChartTheme = {
  ink: '#111111',
  muted: '#444444',
  grid: '#e2e2e2',
  font: 'Helvetica, Arial, sans-serif',
};
/** The plot's height over the figure's width, unless a height is asked for. */
const PLOT_ASPECT = 380 / 640;
/** A legend that would leave the plot less than this makes the figure taller. */
const LEAST_PLOT_HEIGHT = 130;
const MARGIN = 14;
const LINE_HEIGHT = 16;
const SWATCH_WIDTH = 34;
/** Browsers give up on a canvas with a longer side. */
const LONGEST_CANVAS_SIDE = 16_000;

/** What the user has zoomed to and hidden. */
export interface FigureView {
  zoom?: Zoom;
  hidden?: ReadonlySet<string>;
}

const textWidth = (text: string, size: number) => format.getTextRect(text, `${size}px ${THEME.font}`).width;

/** Breaks text at spaces where it can, and anywhere if it must. */
function wrap(text: string, width: number, size: number): string[] {
  const lines = [''];
  for (const word of text.split(/(?<= )/)) {
    for (const piece of textWidth(word, size) > width ? word : [word]) {
      if (textWidth(lines[lines.length - 1] + piece, size) > width) lines.push('');
      lines[lines.length - 1] += piece;
    }
  }
  return lines.filter(Boolean);
}

function swatch({ kind, color, dash }: StyledSeries, x: number, y: number): Mark {
  if (kind === 'line') return stroked([[x, y, x + 28, y]], color, 2, dash);
  if (kind === 'scatter') return dots([x + 14, y], color, 3.5);
  return filled([rectangle(x + 6, y - 5, x + 22, y + 5)], color, kind === 'band' ? 0.3 : 0.85);
}

/** Lays the legend out in as many columns as fit. No name is cut short. */
function legendMarks(entries: StyledSeries[], width: number, top: number): { marks: Mark[]; bottom: number } {
  const room = width - 2 * MARGIN;
  const widest = Math.max(...entries.map(({ name }) => textWidth(name, 11)), 0) + SWATCH_WIDTH + 18;
  const columns = Math.max(1, Math.min(entries.length, Math.floor(room / widest)));
  const left = MARGIN + Math.max(0, room - columns * widest) / 2;
  const marks: Mark[] = [];
  let y = top;
  entries.forEach((entry, k) => {
    const x = left + (k % columns) * widest;
    const lines = wrap(entry.name, room - SWATCH_WIDTH, 11);
    marks.push(
      swatch(entry, x, y),
      ...lines.map((line, row) =>
        label(line, x + SWATCH_WIDTH, y + row * LINE_HEIGHT, THEME, { fill: THEME.ink }),
      ),
    );
    if (k % columns === columns - 1 || k === entries.length - 1) y += Math.max(lines.length, 1) * LINE_HEIGHT;
  });
  return { marks, bottom: y };
}

function layOut(figure: Figure, { zoom, hidden }: FigureView, size: FigureSize) {
  const { width } = size;
  const series = styleSeries(figure, THEME.ink).filter(({ name }) => !hidden?.has(name));
  const title = wrap(figure.title, width - 80, 14);
  const heading = [...title, ...wrap(figure.note ?? '', width - 2 * MARGIN, 11)].map((line, row) => {
    const emphasis = row < title.length ? { fontSize: 14, fontWeight: 'bold', fill: THEME.ink } : {};
    return label(line, width / 2, MARGIN + 6 + row * 18, THEME, { align: 'center', ...emphasis });
  });
  const top = MARGIN + heading.length * 18 - 4;
  const legendUnder = (plotHeight: number) =>
    legendMarks(legendEntries(series), width, top + plotHeight + MARGIN);
  const margins = legendUnder(0).bottom + 4;
  const wanted = size.height === undefined ? Math.round(width * PLOT_ASPECT) : size.height - margins;
  const area = { x: 6, y: top, width: width - 12, height: Math.max(wanted, LEAST_PLOT_HEIGHT) };
  const height = area.height + margins;
  const pngScale = Math.min(size.pngScale, LONGEST_CANVAS_SIDE / Math.max(width, height));
  const scene = { figure, series, frame: frameOf(figure, series, area, zoom), theme: THEME };
  return { scene, around: [...heading, ...legendUnder(area.height).marks], width, height, pngScale };
}

/** The size that a figure comes out at, which its legend or a canvas's limit may change from that asked for. */
export function exportedSize(figure: Figure, view: FigureView, size: FigureSize): Required<FigureSize> {
  const { width, height, pngScale } = layOut(figure, view, size);
  return { width, height, pngScale };
}

/** A figure on white with its title and legend, as a standalone SVG document. */
export function figureSvg(figure: Figure, view: FigureView = {}, size = readFigureSize()): string {
  const { scene, around, width, height } = layOut(figure, view, size);
  const chart = init(null, { backgroundColor: '#ffffff' }, { renderer: 'svg', ssr: true, width, height });
  try {
    draw(chart, scene, around);
    // XML has no way to write most control characters.
    return chart.renderToSVGString().replace(/(?![\n\t])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
  } finally {
    chart.dispose();
  }
}

/** The same picture in pixels. */
export function figurePng(figure: Figure, view: FigureView, size: FigureSize): Promise<Blob> {
  const { scene, around, width, height, pngScale } = layOut(figure, view, size);
  const canvas = document.createElement('canvas');
  const chart = init(canvas, { backgroundColor: '#ffffff' }, { width, height, devicePixelRatio: pngScale });
  draw(chart, scene, around);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => {
      chart.dispose();
      if (blob) resolve(blob);
      else reject(new Error('The figure is too large for a PNG; export it as SVG.'));
    }),
  );
}
