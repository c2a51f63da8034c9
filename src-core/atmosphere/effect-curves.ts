import { distanceM } from '../array/geometry.ts';
import { logSpaced } from '../numerics/grids.ts';
import type { Scenario } from '../scenario/schema.ts';
import { zenithAngle } from './geometry.ts';
import { isSlewing } from './motion.ts';
import { PhaseStatistics } from './phase-statistics.ts';
import { firstPair, probe, withAtmosphere, withoutSlew } from './probe.ts';

/**
 * The variance of the phase's change across the first baseline, in rad², with and without each effect.
 * All else is as the scenario has it.
 */
export interface EffectCurves {
  baselineM: number;
  lagS: number[];
  /** `isExample` says that neither antenna has a diameter, so that the dishes are assumed. */
  aperture: { diametersM: number[]; isExample: boolean; pointRad2: number[]; dishRad2: number[] };
  /** `isExample` says that the source stands still, so that the rates are those of a satellite in low orbit. */
  slew: {
    elevationRateDegPerS: number;
    azimuthRateDegPerS: number;
    isExample: boolean;
    stillRad2: number[];
    slewingRad2: number[];
  };
}

/** From the quickest real loop to weights that are never updated. */
const LAG_SPAN_S = [0.01, 1000];
const LAG_POINTS = 81;

/** The Deep Space Network's usual dish. */
const EXAMPLE_DIAMETER_M = 34;

/** A satellite 500 km up, at 7.6 km/s, crosses the zenith at this rate. Lower down it slows as sin² of the elevation. */
const EXAMPLE_ZENITH_RATE_DEG_PER_S = 0.87;

export function effectCurves(scenario: Scenario): EffectCurves {
  const ends = firstPair(scenario);
  const own = probe(scenario, 'frozen-flow', ends);
  const lagS = logSpaced(LAG_SPAN_S[0], LAG_SPAN_S[1], LAG_POINTS);
  const curveOf = (pair: Scenario) => {
    const statistics = new PhaseStatistics(pair);
    return lagS.map((seconds) => statistics.over(seconds).baseline(0, 1));
  };

  const hasDishes = ends.some(({ diameterM }) => diameterM !== undefined);
  const dishes = hasDishes ? ends : ends.map((end) => ({ ...end, diameterM: EXAMPLE_DIAMETER_M }));
  const exampleRate = EXAMPLE_ZENITH_RATE_DEG_PER_S * zenithAngle(own).cosine ** 2;
  const source = isSlewing(own) ? own.source : { ...own.source, elevationRateDegPerS: exampleRate };
  return {
    baselineM: distanceM(ends[0], ends[1]),
    lagS,
    aperture: {
      diametersM: dishes.map(({ diameterM = 0 }) => diameterM),
      isExample: !hasDishes,
      pointRad2: curveOf(withAtmosphere(own, { apertureAveraging: false })),
      dishRad2: curveOf(withAtmosphere(probe(own, 'frozen-flow', dishes), { apertureAveraging: true })),
    },
    slew: {
      elevationRateDegPerS: source.elevationRateDegPerS,
      azimuthRateDegPerS: source.azimuthRateDegPerS,
      isExample: !isSlewing(own),
      stillRad2: curveOf(withoutSlew(own)),
      slewingRad2: curveOf({ ...own, source }),
    },
  };
}
