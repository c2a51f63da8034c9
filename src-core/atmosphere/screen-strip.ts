import { extent, toward } from '../array/geometry.ts';
import { feetOf, offsetToward } from './geometry.ts';
import { withWorkspace } from '../kernels/workspace.ts';
import { range } from '../numerics/grids.ts';
import type { Scenario } from '../scenario/schema.ts';
import { MAP_COLUMNS, MAP_ROWS, STRIP_LENGTH, STRIP_WIDTH, type ScreenStrip } from './screen-map.ts';
import { isRigid } from './motion.ts';
import { drawer, probe, withAtmosphere, withoutSlew, withRate } from './probe.ts';

/** Even a lone antenna gets a map wide enough to show some eddies. */
const LEAST_SPAN_M = 200;

/** The map is this many times as wide as the array. */
const MAP_MARGIN = 1.3;

/** Draws the strip as the run's own generator would: a line of antennas across the wind, one cell a step. */
export function screenStrip({
  scenario,
  realization,
}: {
  scenario: Scenario;
  realization: number;
}): ScreenStrip {
  const [east, north] = [offsetToward(scenario, 90, 1), offsetToward(scenario, 0, 1)];
  const feet = feetOf(scenario, scenario.layout.antennas).map(({ along, across }) => ({
    eastM: along * east.along + across * east.across,
    northM: along * north.along + across * north.across,
    upM: 0,
  }));
  const [wide, tall] = [extent(feet, 'eastM'), extent(feet, 'northM')];
  const cellM =
    MAP_MARGIN * Math.max(Math.max(wide.spanM, LEAST_SPAN_M) / MAP_COLUMNS, tall.spanM / MAP_ROWS);
  const centre = { eastM: wide.min + wide.spanM / 2, northM: tall.min + tall.spanM / 2 };
  const { windFromDeg, windSpeedMps } = scenario.atmosphere;
  const line = range(STRIP_WIDTH).map((k) => {
    const { eastM, northM } = toward(windFromDeg, (-STRIP_WIDTH / 2) * cellM, (k - STRIP_WIDTH / 2) * cellM);
    return { eastM: centre.eastM + eastM, northM: centre.northM + northM, upM: 0 };
  });
  const oneWind = { windSpeedMps: cellM, topWindSpeedMps: undefined, topWindFromDeg: undefined };
  const stepped = withRate(withAtmosphere(withoutSlew(probe(scenario, 'frozen-flow', line)), oneWind), 1);
  const phases = withWorkspace((workspace) => drawer(workspace, stepped, STRIP_LENGTH)(realization).slice());
  return { phases, cellM, centre, feet, windFromDeg, windSpeedMps, isRigid: isRigid(scenario) };
}
