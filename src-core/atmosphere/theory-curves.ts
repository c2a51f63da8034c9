import { logSpaced, range, squareSpaced } from '../numerics/grids.ts';
import type { Scenario } from '../scenario/schema.ts';
import { antennaTheory, type AntennaTheory } from './antenna-theory.ts';
import { effectCurves, type EffectCurves } from './effect-curves.ts';
import { frozenFlowTheory } from './frozen-flow-theory.ts';
import { offsetToward, type Offset, type Sky } from './geometry.ts';
import { patternSpeedMps } from './motion.ts';
import { PhaseStatistics } from './phase-statistics.ts';
import { withAtmosphere, type TurbulentModel } from './probe.ts';
import { temporalFilter } from './separable-ar.ts';
import { reachM } from './spans.ts';
import { phaseChangeOver, phaseVariance } from './structure-function.ts';
import { temporalSpectrum } from './temporal-spectrum.ts';

/** A quantity over horizontal distance: along the source's azimuth, and across it. At zenith they are equal. */
export interface OverDistance {
  distanceM: number[];
  alongRad2: number[];
  acrossRad2: number[];
}

/** One-sided, at one antenna. */
export interface PhaseSpectrum {
  frequencyHz: number[];
  densityRad2PerHz: number[];
}

export interface TheoryCurves {
  /** The dish that all but the matrix and the effects are for: the array's smallest, or 0 for a point. */
  diameterM: number;
  /** R = R(0) − D/2 (Tkacenko, Fig. 6). */
  spatialCorrelation: OverDistance;
  /** D, the variance of the phase difference. */
  structureFunction: OverDistance;
  /** R at one antenna, for the scenario's wind at the ground and some others (Fig. 7). */
  temporalCorrelation: { lagS: number[]; winds: { windSpeedMps: number; correlationRad2: number[] }[] };
  /** Null if the phase never changes. That of separable AR is empty if only shear or slew change it. */
  spectra: Record<TurbulentModel, PhaseSpectrum> | null;
  /** R between antennas (Eq. 42). Of a large array only one in every `step` is taken. */
  correlationMatrix: { step: number; antennas: number[]; correlationRad2: number[][] };
  /** What aperture averaging and slew each do to a baseline. */
  effects: EffectCurves;
}

const WIND_SPEEDS_MPS = [1, 5, 10, 20, 50];

/** Faster winds share the time axis of this one, so that their curves can be compared. Slower ones stretch it. */
const USUAL_WIND_MPS = 10;

/** The temporal correlation spans the steep part of its fall: a drift of this share of the reach. */
const FALLING_SHARE = 0.4;

/** The structure function spans at least a dish's panel to a very wide array. */
const STRUCTURE_SPAN_M = [0.1, 1e5];

/** The spectrum starts this many times below the frequency of the longest eddies, to show its flat part. */
const FLAT_SPAN = 30;

/** More rows than this would be finer than a chart's pixels. */
const LARGEST_MATRIX = 128;

function overDistance(sky: Sky, distanceM: number[], valueAt: (offset: Offset) => number): OverDistance {
  const turned = (turnDeg: number) =>
    distanceM.map((distance) => valueAt(offsetToward(sky, sky.source.azimuthDeg + turnDeg, distance)));
  return { distanceM, alongRad2: turned(0), acrossRad2: turned(90) };
}

function temporalCorrelation(scenario: Scenario): TheoryCurves['temporalCorrelation'] {
  const own = scenario.atmosphere.windSpeedMps;
  const paceMps = Math.min(patternSpeedMps(scenario) || USUAL_WIND_MPS, USUAL_WIND_MPS);
  const lagS = squareSpaced((FALLING_SHARE * reachM(scenario)) / paceMps, 101);
  const winds = [...new Set([...WIND_SPEEDS_MPS, own])]
    .sort((a, b) => a - b)
    .map((windSpeedMps) => {
      const antenna = antennaTheory(withAtmosphere(scenario, { windSpeedMps }));
      return {
        windSpeedMps,
        correlationRad2: lagS.map((lag) => antenna.variance - antenna.changeOver(lag) / 2),
      };
    });
  return { lagS, winds };
}

/** The AR filter has no spectrum beyond half the sample rate; the frozen screen's goes on to at least 1 Hz. */
function spectra(scenario: Scenario, antenna: AntennaTheory): TheoryCurves['spectra'] {
  const rateHz = scenario.signal.sampleRateHz;
  if (antenna.changeOver(1 / rateHz) === 0) return null;
  const lowestHz = Math.min(patternSpeedMps(scenario) / reachM(scenario) / FLAT_SPAN, rateHz / 1000);
  const all = logSpaced(lowestHz, Math.max(rateHz / 2, 1), 120);
  const sampled = phaseChangeOver(scenario, 1 / rateHz) > 0 ? logSpaced(lowestHz, rateHz / 2, 200) : [];
  const filtered = temporalFilter(scenario).spectrum(sampled.map((hertz) => (2 * Math.PI * hertz) / rateHz));
  const scale = (2 * phaseVariance(scenario)) / rateHz;
  return {
    'frozen-flow': { frequencyHz: all, densityRad2PerHz: temporalSpectrum(scenario, all, antenna.diameterM) },
    'separable-ar': { frequencyHz: sampled, densityRad2PerHz: filtered.map((power) => scale * power) },
  };
}

function correlationMatrix(scenario: Scenario): TheoryCurves['correlationMatrix'] {
  const count = scenario.layout.antennas.length;
  const step = Math.ceil(count / LARGEST_MATRIX);
  const antennas = range(Math.ceil(count / step)).map((k) => k * step);
  const [theory, dishes, variance] = [
    frozenFlowTheory(scenario),
    new PhaseStatistics(scenario),
    phaseVariance(scenario),
  ];
  const between = (k: number, l: number) =>
    variance - (theory.structure(k, l) + dishes.averagedOut(k) + dishes.averagedOut(l)) / 2;
  return { step, antennas, correlationRad2: antennas.map((k) => antennas.map((l) => between(k, l))) };
}

export function theoryCurves(scenario: Scenario): TheoryCurves {
  const reach = reachM(scenario);
  const [nearM, farM] = STRUCTURE_SPAN_M;
  const antenna = antennaTheory(scenario);
  return {
    diameterM: antenna.diameterM,
    spatialCorrelation: overDistance(scenario, squareSpaced(reach, 161), antenna.correlation),
    structureFunction: overDistance(
      scenario,
      logSpaced(nearM, Math.max(farM, reach), 121),
      antenna.structure,
    ),
    temporalCorrelation: temporalCorrelation(scenario),
    spectra: spectra(scenario, antenna),
    correlationMatrix: correlationMatrix(scenario),
    effects: effectCurves(scenario),
  };
}
