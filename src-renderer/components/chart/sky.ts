// A map of the sky: the zenith in the middle, north up and east to the right, with elevation even along a radius.
import type { Axis, Figure } from './figure.ts';
import type { Frame } from './frame.ts';
import { type ChartTheme, label, type Mark, stroked } from './shapes.ts';

interface Direction {
  azimuthDeg: number;
  elevationDeg: number;
}

const DEGREE = Math.PI / 180;
/** Degrees from the zenith to the edge of the plot: the horizon, and room for the points of the compass. */
const REACH_DEG = 104;
const RING_STEP_DEG = 30;
/** A label stands this far beside its point. */
const LABEL_GAP_PX = 6;

const across = (name: string): Axis => ({ label: name, unit: '°', min: -REACH_DEG, max: REACH_DEG });
export const SKY_AXES = { x: across('East of the zenith'), y: across('North of the zenith') };

/** A series' x and y for some directions. */
export function skyPlaces(directions: Direction[]): { x: number[]; y: number[] } {
  const along = (part: (angle: number) => number) =>
    directions.map(({ azimuthDeg, elevationDeg }) => (90 - elevationDeg) * part(azimuthDeg * DEGREE));
  return { x: along(Math.sin), y: along(Math.cos) };
}

export function directionAt(x: number, y: number): Direction {
  return { azimuthDeg: (Math.atan2(x, y) / DEGREE + 360) % 360, elevationDeg: 90 - Math.hypot(x, y) };
}

/** The rings of elevation, the compass, and the figure's own labels. */
export function skyMarks({ marks }: NonNullable<Figure['sky']>, frame: Frame, theme: ChartTheme): Mark[] {
  const pixels = (azimuthDeg: number, elevationDeg: number): [number, number] => {
    const { x, y } = skyPlaces([{ azimuthDeg, elevationDeg }]);
    return [frame.x.toPixel(x[0]), frame.y.toPixel(y[0])];
  };
  const steps = (step: number, end: number) => Array.from({ length: end / step }, (_, k) => k * step);
  const ring = (elevationDeg: number) =>
    [...steps(3, 360), 0].flatMap((azimuthDeg) => pixels(azimuthDeg, elevationDeg));
  const [, ...elevations] = steps(RING_STEP_DEG, 90);
  const spokes = steps(RING_STEP_DEG, 180).map((azimuthDeg) => [
    ...pixels(azimuthDeg, 0),
    ...pixels(azimuthDeg + 180, 0),
  ]);
  const compassDeg = (90 - REACH_DEG) / 2 - 1;
  return [
    stroked([...elevations.map(ring), ...spokes], theme.grid),
    stroked([ring(0)], theme.muted),
    ...[...'NESW'].map((point, k) =>
      label(point, ...pixels(90 * k, compassDeg), theme, { align: 'center', fill: theme.ink }),
    ),
    ...elevations.map((elevationDeg) =>
      label(`${elevationDeg}°`, ...pixels(RING_STEP_DEG / 2, elevationDeg), theme, {
        align: 'center',
        fontSize: 10,
      }),
    ),
    ...marks.map(({ text, azimuthDeg, elevationDeg }) => {
      const [x, y] = pixels(azimuthDeg, elevationDeg);
      // Above a point in the north and below one in the south, where a track seldom runs.
      const isNorth = Math.cos(azimuthDeg * DEGREE) >= 0;
      const isEast = Math.sin(azimuthDeg * DEGREE) >= 0;
      return label(text, x + (isEast ? -1 : 1) * LABEL_GAP_PX, y + (isNorth ? -1 : 1) * LABEL_GAP_PX, theme, {
        align: isEast ? 'right' : 'left',
        fill: theme.ink,
      });
    }),
  ];
}
