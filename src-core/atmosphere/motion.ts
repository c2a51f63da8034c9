import { hypot, radians } from '../numerics/math.ts';
import { ATMOSPHERE_MODELS, usesField } from '../scenario/atmosphere-models.ts';
import { drift, offsetToward, zenithAngle, type Offset, type Sky } from './geometry.ts';

/** How far the turbulence moves past the rays, at the ground and at the top of the layer. It is linear between. */
export interface LayerDrift {
  ground: Offset;
  top: Offset;
}

type Winds = Pick<Sky['atmosphere'], 'windSpeedMps' | 'windFromDeg' | 'topWindSpeedMps' | 'topWindFromDeg'>;

/** The wind at the top of the layer. What is not given is the ground's. */
export function topWindOf(winds: Winds): { topWindSpeedMps: number; topWindFromDeg: number } {
  const { topWindSpeedMps = winds.windSpeedMps, topWindFromDeg = winds.windFromDeg } = winds;
  return { topWindSpeedMps, topWindFromDeg };
}

/**
 * The drift in a time, in metres. At height z the turbulence passes the rays with the velocity
 *
 *   v(z) = wind(z) − z dt/dτ      t = tan ξ · (unit vector toward the source's azimuth)
 *
 * The source's direction and rates are held as they are. A model without shear or slew gets the ground's wind.
 */
export function layerDrift(sky: Sky, seconds: number): LayerDrift {
  const { atmosphere, source } = sky;
  const ground = drift(sky, seconds);
  const { topWindSpeedMps, topWindFromDeg } = topWindOf(atmosphere);
  const wind = usesField(atmosphere, 'topWindSpeedMps')
    ? offsetToward(sky, topWindFromDeg, -topWindSpeedMps * seconds)
    : ground;
  if (!isSlewing(sky)) return { ground, top: wind };
  const { sine, cosine } = zenithAngle(sky);
  const sweep = atmosphere.heightM * seconds;
  return {
    ground,
    top: {
      along: wind.along + (sweep * radians(source.elevationRateDegPerS)) / (cosine * cosine),
      across: wind.across - (sweep * radians(source.azimuthRateDegPerS) * sine) / cosine,
    },
  };
}

/** Whether the source moves, under a model that follows it. */
export function isSlewing({ atmosphere, source }: Sky): boolean {
  const moves = source.elevationRateDegPerS !== 0 || source.azimuthRateDegPerS !== 0;
  return moves && ATMOSPHERE_MODELS[atmosphere.model].followsSlew;
}

/** Whether every height moves alike, so that the layer drifts as one screen. */
export function isRigid(sky: Sky): boolean {
  const { ground, top } = layerDrift(sky, 1);
  return ground.along === top.along && ground.across === top.across;
}

/** The length of the drift at the height where it is greatest. */
export function longestDrift({ ground, top }: LayerDrift): number {
  return Math.max(hypot(ground.along, ground.across), hypot(top.along, top.across));
}

/** One speed that stands for the whole layer, in m/s: the rms over its heights. */
export function patternSpeedMps(sky: Sky): number {
  if (isRigid(sky)) return sky.atmosphere.windSpeedMps;
  const { ground, top } = layerDrift(sky, 1);
  const dot = (a: Offset, b: Offset) => a.along * b.along + a.across * b.across;
  return Math.sqrt((dot(ground, ground) + dot(ground, top) + dot(top, top)) / 3);
}

/** How fast the source crosses the sky, in degrees of arc a second. */
export function skyRateDegPerS(sky: Sky): number {
  return hypot(sky.source.elevationRateDegPerS, sky.source.azimuthRateDegPerS * zenithAngle(sky).sine);
}
