import { layoutWarnings } from '../array/layout-warnings.ts';
import { antennaTheory, chebyshevBound } from '../atmosphere/antenna-theory.ts';
import { drawnStatistics, type DrawnStatistics } from '../atmosphere/drawn-statistics.ts';
import { offsetToward } from '../atmosphere/geometry.ts';
import { withAtmosphere } from '../atmosphere/probe.ts';
import { delayOfPhase } from '../atmosphere/strength.ts';
import { summarizeAtmosphere, type AtmosphereSummary } from '../atmosphere/summary.ts';
import { theoryCurves, type TheoryCurves } from '../atmosphere/theory-curves.ts';
import { atmosphereWarnings } from '../atmosphere/warnings.ts';
import { messagesOf } from '../base/warning.ts';
import { azimuth, flag, list, number } from '../fields/fields.ts';
import { parseWith } from '../fields/parse-with.ts';
import { section } from '../fields/section.ts';
import { parseScenario } from '../planning/parse.ts';
import { isCalm, isRecorded } from '../scenario/atmosphere-models.ts';
import type { Scenario, ScenarioInput } from '../scenario/schema.ts';
import type { z } from 'zod';
import { InputError } from '../base/errors.ts';

export const DEFAULT_DISTANCES_M = [1, 10, 100, 1000, 10_000];

/** More than a command line can hold. */
const MOST_DISTANCES = 1e6;

const optionsSchema = section({
  distancesM: list(
    number({ label: 'Distance', help: 'The length of a baseline.', dimension: 'length', min: 0, max: 1e12 }),
    1,
    MOST_DISTANCES,
  ).default(DEFAULT_DISTANCES_M),
  azimuthDeg: azimuth('Azimuth', 'The direction of those baselines; by default the source’s.').optional(),
  thresholdDeg: number({
    label: 'Threshold',
    help: 'The phase change whose chance the Chebyshev bound limits.',
    dimension: 'angle',
    min: 0.001,
    max: 360,
  }).default(1),
  curves: flag({ label: 'Curves', help: 'Add the correlations and spectra.' }).default(false),
  drawn: flag({ label: 'Drawn', help: 'Add statistics measured on both generators.' }).default(false),
});

export type AtmosphereOptions = z.input<typeof optionsSchema>;

export interface AtmosphereTheory extends AtmosphereSummary {
  /** The dish that the variance, the lists and the bound are for: the array's smallest, or 0 for a point. */
  diameterM: number;
  /** R(0), at one antenna. */
  varianceRad2: number;
  /** The direction of the baselines that the next five lists are for. */
  azimuthDeg: number;
  distanceM: number[];
  structureRad2: number[];
  correlationRad2: number[];
  rmsPhaseRad: number[];
  rmsDelayS: number[];
  thresholdDeg: number;
  /** On the chance that the phase moves by more than the threshold within a sample. Above 1 it says nothing. */
  chebyshevBound: number;
  warnings: string[];
  curves?: TheoryCurves;
  drawn?: DrawnStatistics;
}

/** Where the theory of a scenario's atmosphere stops holding. */
export function theoryWarnings(scenario: Scenario): string[] {
  if (isCalm(scenario.atmosphere)) return ['atmosphere.model is "none", so every value is zero.'];
  return messagesOf([...atmosphereWarnings(scenario), ...layoutWarnings(scenario.layout.antennas)]);
}

/** The theory of a scenario's atmosphere, with no run. Throws an InputError for a bad scenario or option. */
export function atmosphereTheory(
  input: ScenarioInput | Scenario,
  options: AtmosphereOptions = {},
): AtmosphereTheory {
  const scenario = parseScenario(input);
  if (isRecorded(scenario.atmosphere)) {
    const message = 'is "recorded", and a record has no theory; fit a model to it, or choose frozen-flow';
    throw new InputError([{ path: 'atmosphere.model', message }]);
  }
  const {
    distancesM,
    azimuthDeg = scenario.source.azimuthDeg,
    thresholdDeg,
    curves,
    drawn,
  } = parseWith(optionsSchema, options);
  const sky = isCalm(scenario.atmosphere) ? withAtmosphere(scenario, { strength: 0 }) : scenario;
  const offsets = distancesM.map((distance) => offsetToward(sky, azimuthDeg, distance));
  const antenna = antennaTheory(sky);
  const structureRad2 = offsets.map(antenna.structure);
  const rmsPhaseRad = structureRad2.map(Math.sqrt);
  return {
    diameterM: antenna.diameterM,
    varianceRad2: antenna.variance,
    azimuthDeg,
    distanceM: [...distancesM],
    structureRad2,
    correlationRad2: offsets.map(antenna.correlation),
    rmsPhaseRad,
    rmsDelayS: rmsPhaseRad.map((phase) => delayOfPhase(sky, phase)),
    thresholdDeg,
    chebyshevBound: chebyshevBound(sky, 1 / sky.signal.sampleRateHz, thresholdDeg),
    ...summarizeAtmosphere(sky),
    warnings: theoryWarnings(scenario),
    ...(curves && { curves: theoryCurves(sky) }),
    ...(drawn && { drawn: drawnStatistics(sky) }),
  };
}
