import { radians } from '../numerics/math.ts';
import { isCalm, isRecorded } from '../scenario/atmosphere-models.ts';
import { isPlain, smallestAperture, type ArraySky } from './apertures.ts';
import { zenithAngle, type Offset } from './geometry.ts';
import { layerTables, type Accuracy } from './layer-tables.ts';
import { PhaseStatistics } from './phase-statistics.ts';
import { phaseChangeOver, phaseCorrelation, phaseVariance, structureFunction } from './structure-function.ts';
import { recordedChangeOver } from './record/stretch.ts';

/**
 * The theory of one antenna, with the scenario's aperture averaging, shear and slew, in rad². Where dishes
 * differ it is that of the smallest, whose phase changes fastest.
 */
export interface AntennaTheory {
  /** 0 for a point. */
  diameterM: number;
  variance: number;
  /** D, between two such antennas. */
  structure(offset: Offset): number;
  /** R = R(0) − D/2, between them. */
  correlation(offset: Offset): number;
  /** The variance of its phase's change over a time. */
  changeOver(seconds: number): number;
}

export function antennaTheory(sky: ArraySky, accuracy: Accuracy = 'fine'): AntennaTheory {
  const diameterM = smallestAperture(sky);
  const antennas = [{ eastM: 0, northM: 0, upM: 0, diameterM }];
  const alone = { source: sky.source, atmosphere: sky.atmosphere, layout: { antennas } };
  const statistics = isPlain(alone) ? undefined : new PhaseStatistics(alone, accuracy);
  const changeOver = (seconds: number) =>
    statistics ? statistics.over(seconds).antenna(0) : phaseChangeOver(sky, seconds);
  if (diameterM === 0) {
    const structure = (offset: Offset) => structureFunction(sky, offset);
    return {
      diameterM,
      variance: phaseVariance(sky),
      structure,
      correlation: (offset) => phaseCorrelation(sky, offset),
      changeOver,
    };
  }
  const { base, growth } = layerTables(sky, accuracy).tabulated(diameterM, diameterM);
  const variance = phaseVariance(sky) * (1 - base);
  const structure = ({ along, across }: Offset) =>
    2 * phaseVariance(sky) * growth(along * zenithAngle(sky).cosine, across);
  return {
    diameterM,
    variance,
    structure,
    correlation: (offset) => variance - structure(offset) / 2,
    changeOver,
  };
}

/** For planning a run: the variance of the fastest antenna's phase change over a time, to about 1%; of a record, roughly. */
export function fastestChangeOver(sky: ArraySky, seconds: number): number {
  if (isRecorded(sky.atmosphere)) return recordedChangeOver(sky, seconds);
  return isCalm(sky.atmosphere) ? 0 : antennaTheory(sky, 'coarse').changeOver(seconds);
}

/**
 * A bound on the chance that the phase moves by more than a threshold within a time (Eq. 45).
 * Like the equation, it can exceed 1, and then says nothing.
 */
export function chebyshevBound(sky: ArraySky, seconds: number, thresholdDeg = 1): number {
  return antennaTheory(sky).changeOver(seconds) / radians(thresholdDeg) ** 2;
}
