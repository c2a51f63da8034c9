import { toward, type Point } from '../array/geometry.ts';

export const MAP_COLUMNS = 100;
export const MAP_ROWS = 50;

/** In cells: wide enough to cover the map at any angle, and long enough for many crossings of it. */
export const STRIP_WIDTH = 2 * Math.ceil(Math.sqrt(MAP_COLUMNS ** 2 + MAP_ROWS ** 2) / 2) + 4;
export const STRIP_LENGTH = 2048;

/** The part of the screen that will drift over the array. Its rows lie across the wind, the first downwind. */
export interface ScreenStrip {
  phases: Float64Array;
  cellM: number;
  centre: Point;
  /** Where each antenna sees the screen. */
  feet: Point[];
  windFromDeg: number;
  windSpeedMps: number;
  /** False under shear or slew, when only the first instant is the run's own: the strip has the ground's wind. */
  isRigid: boolean;
}

/** How many cells the screen can drift before the strip runs out. */
export const LONGEST_DRIFT = STRIP_LENGTH - STRIP_WIDTH;

/** The screen over the array after a drift in cells, as the centres and values of a heat map. */
export function screenAfter({ phases, cellM, centre, windFromDeg }: ScreenStrip, drift: number) {
  const upwind = toward(windFromDeg, 1);
  const centred = (length: number) => Array.from({ length }, (_, k) => k - (length - 1) / 2);
  const [easts, norths] = [centred(MAP_COLUMNS), centred(MAP_ROWS)];
  const phaseAt = (east: number, north: number) => {
    const row = STRIP_WIDTH / 2 + drift + east * upwind.eastM + north * upwind.northM;
    const column = STRIP_WIDTH / 2 - east * upwind.northM + north * upwind.eastM;
    const corner = Math.floor(row) * STRIP_WIDTH + Math.floor(column);
    const inRow = (at: number) => phases[at] + (column % 1) * (phases[at + 1] - phases[at]);
    return inRow(corner) + (row % 1) * (inRow(corner + STRIP_WIDTH) - inRow(corner));
  };
  return {
    x: easts.map((east) => centre.eastM + east * cellM),
    y: norths.map((north) => centre.northM + north * cellM),
    values: norths.map((north) => easts.map((east) => phaseAt(east, north))),
  };
}
