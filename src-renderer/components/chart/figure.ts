import { unitSymbol } from '#core/units/format.ts';

/** Null, NaN and, on a log axis, anything not above zero leave a gap. */
export type Values = ArrayLike<number | null>;

/** Lower and upper end, in the data's own units. */
export type Range = [number, number];

export type Dash = 'solid' | 'dashed' | 'dotted' | 'dash-dot' | 'long-dash' | 'dash-dot-dot';

export interface Axis {
  label: string;
  unit?: string;
  log?: boolean;
  /** An end that is left out follows the data. */
  min?: number;
  max?: number;
  /** Ticks fall on whole numbers only. */
  integer?: boolean;
  /** Its values are seconds since 1970, shown as times of day in UTC. */
  clock?: boolean;
  /** Names for the values 0, 1, 2, … */
  categories?: string[];
}

export interface Series {
  /** A `band` draws `low` to `high` alone; a line may carry one too. `spans` lie across, as a waterfall's bars. */
  kind: 'line' | 'scatter' | 'bars' | 'band' | 'spans';
  /** Series of one name share a legend entry and a default colour. */
  name: string;
  x: Values;
  y?: Values;
  low?: Values;
  high?: Values;
  /** Where each span starts along x, and the text that stands beside it. On the sky, a point's text heads its readout. */
  from?: Values;
  texts?: string[];
  /** Half the length of each error bar. */
  error?: Values;
  /** `#rrggbb`, or `ink` for the theme's text colour. By default, the next of the palette. */
  color?: string;
  dash?: Dash;
  /** A line's width or a point's radius, in pixels. */
  size?: number;
  opacity?: number;
  /** Marks each point of a line. */
  markers?: boolean;
  /** In units of x. By default, bars nearly touch. */
  barWidth?: number;
  /** The y axis fits only the points from this x on; earlier ones may run off the plot. */
  fitFrom?: number;
}

export interface HeatMap {
  /** The centres of the columns and of the rows, ascending. */
  x: number[];
  y: number[];
  /** `values[row][column]` */
  values: Values[];
  /** The colour bar. */
  scale: Axis;
  /** Blue through white to red, centred on zero. */
  diverging?: boolean;
}

/** A reference line at `at`, or a shaded range from `at` to `to`. */
export interface Guide {
  axis: 'x' | 'y';
  at: number;
  to?: number;
  label?: string;
}

/** A chart as plain data. Keep it out of deep reactivity: build it in a `computed` or a `shallowRef`. */
export interface Figure {
  title: string;
  /** One line under the title, exported with it. */
  note?: string;
  x: Axis;
  y: Axis;
  series: Series[];
  heatMap?: HeatMap;
  guides?: Guide[];
  /** One unit is as long on both axes, as in a constellation. */
  equalScale?: boolean;
  /** Makes it a map of the sky, with these labels on it. Its series are placed by `skyPlaces`. */
  sky?: { marks: { text: string; azimuthDeg: number; elevationDeg: number }[] };
}

/** What a click, or Enter, picked: an index into `Figure.series` and into its values, or a heat map's cell. */
export type Picked =
  { kind: 'point'; series: number; index: number } | { kind: 'cell'; row: number; column: number };

export function axisTitle({ label, unit }: Axis): string {
  return unit ? `${label} (${unitSymbol(unit)})` : label;
}
