import { jinc } from '../numerics/bessel.ts';
import { exp, hypot, log, pow } from '../numerics/math.ts';
import { gaussRule } from '../numerics/quadrature.ts';
import { zenithAngle, type Offset, type Sky } from './geometry.ts';
import { isRigid, layerDrift } from './motion.ts';
import { halfPathM, refractivityShare, sincSquaredArea } from './spectrum.ts';
import { phaseVariance } from './structure-function.ts';

/** The spacing in ln K of the tables of the spectrum, which is nearly a power law. */
const LOG_STEP = 0.1;

/** The midpoint rule in t for an integral over K = q sinh t. Its integrand falls as e^(−8t/3). */
const SINH_STEP = 0.4;
const SINH_NODES = Array.from({ length: 16 }, (_, node) => {
  const growth = exp(SINH_STEP * (node + 0.5));
  const cosh = (growth + 1 / growth) / 2;
  return { cosh, sinh: (growth - 1 / growth) / 2, weight: pow(cosh, -8 / 3) };
});

/** Cells grow by this ratio away from each peak of the integrand, out to this many times the wavenumber. */
const CELL_RATIO = 1.1;
const FARTHEST_CELL = 300;
/** The first cells: in the argument of the ray's sinc, and as a share of the width of the spectrum's peak. */
const FIRST_SINC_CELL = 0.1;
const PEAK_CELLS = 20;

/** Here, just past its first null, a dish's response crosses the mean of its ripples. The mean is used beyond. */
const RIPPLES_FROM = 4.7;

/** The first nodes in t hold all but 1e-3 of the weight, which is enough for a dish's share. */
const DISH_NODES = 8;

const HEIGHT_RULE = gaussRule(8);

/** A positive function of the wavenumber, interpolated in log–log from values that are found when needed. */
function tabulated(exact: (wavenumber: number) => number): (wavenumber: number) => number {
  const nodes: Record<number, number> = {};
  const node = (k: number) => (nodes[k] ??= log(exact(exp(k * LOG_STEP))));
  return (wavenumber) => {
    const position = log(wavenumber) / LOG_STEP;
    const k = Math.floor(position);
    return exp(node(k) + (position - k) * (node(k + 1) - node(k)));
  };
}

/** ∫ Φ(√(q² + K²)) dK over all K, for refractivity of unit variance. */
function planeSpectrum(sky: Sky, q: number): number {
  let sum = 0;
  for (const { cosh } of SINH_NODES) sum += refractivityShare(sky, q * cosh) / (cosh * cosh);
  return (2 * SINH_STEP * sum) / (4 * Math.PI * q * q);
}

/** The share of a wave's power that a dish keeps, where y is its radius times the wavenumber across it. */
function dishPower(y: number): number {
  return y < RIPPLES_FROM ? jinc(y) ** 2 : 4 / (Math.PI * y * y * y);
}

/**
 * The share of `planeSpectrum` that a dish keeps, for the waves (along, across) + K · normal, where the ground
 * wavevectors are given in units of the dish's ellipse. Their weights are taken from Kolmogorov's power law.
 */
function keptByDish(along: number, across: number, normal: Offset, q: number): number {
  let [kept, all] = [0, 0];
  for (const { sinh, weight } of SINH_NODES.slice(0, DISH_NODES)) {
    const [u, v] = [q * sinh * normal.along, q * sinh * normal.across];
    const either = (sign: number) => dishPower(Math.sqrt((along + sign * u) ** 2 + (across + sign * v) ** 2));
    kept += weight * (either(1) + either(-1));
    all += 2 * weight;
  }
  return kept / all;
}

/** Points on both sides of a centre, from `near` to `far` away from it, in geometric steps. */
function gradedAbout(centre: number, near: number, far: number): number[] {
  const points = [centre];
  for (let distance = near; distance < far; distance *= CELL_RATIO)
    points.push(centre - distance, centre + distance);
  return points;
}

/** The spectrum of a layer that moves as one, at a velocity that is not zero. */
function rigidSpectrum(sky: Sky, velocity: Offset, diameterM: number, plane: (q: number) => number) {
  const { sine, cosine } = zenithAngle(sky);
  const [halfPath, speed] = [halfPathM(sky), hypot(velocity.along, velocity.across)];
  const wind = { along: velocity.along / speed, across: velocity.across / speed };
  // The wind's direction cosines along the ray and at right angles to it.
  const parallel = wind.along * sine;
  const perpendicular = Math.sqrt(1 - parallel * parallel);
  // Three axes: the wind, the rest of the ray, and the normal to both. Each is scaled to the dish's ellipse.
  const onDish = (along: number, across: number, length: number): Offset => ({
    along: (along * diameterM) / (2 * length * cosine),
    across: (across * diameterM) / (2 * length),
  });
  const downwind = onDish(wind.along, wind.across, 1);
  const rayward = onDish(sine - parallel * wind.along, -parallel * wind.across, perpendicular);
  const normal = onDish(wind.across * cosine, -wind.along * cosine, perpendicular);
  const area = (x: number) => Math.sign(x) * sincSquaredArea(Math.abs(x));

  return (frequency: number) => {
    const wavenumber = (2 * Math.PI * frequency) / speed;
    // x is the argument of the sinc. The integrand peaks where it is zero, and where the wave is longest.
    const [longest, width] = [halfPath * parallel * wavenumber, halfPath * perpendicular * wavenumber];
    const far = FARTHEST_CELL * halfPath * wavenumber;
    const edges = [
      ...gradedAbout(0, FIRST_SINC_CELL, far),
      ...gradedAbout(longest, width / PEAK_CELLS, far),
    ].sort((a, b) => a - b);
    let sum = 0;
    for (let k = 1; k < edges.length; k++) {
      const sideways = ((edges[k - 1] + edges[k]) / 2 - longest) / width;
      const q = wavenumber * hypot(1, sideways);
      const along = wavenumber * (downwind.along + sideways * rayward.along);
      const across = wavenumber * (downwind.across + sideways * rayward.across);
      const kept = diameterM ? keptByDish(along, across, normal, q) : 1;
      sum += kept * plane(q) * (area(edges[k]) - area(edges[k - 1]));
    }
    return (4 * Math.PI * phaseVariance(sky) * sum) / (halfPath * perpendicular * speed);
  };
}

/**
 * The one-sided spectrum of an antenna's phase under frozen flow, in rad²/Hz, to about 1% for a point. It is
 * the spectrum of refractivity, weighted by the ray's sinc² and the dish's response, over all waves that pass at
 * each frequency, and averaged over the heights of the layer. Some of the layer must move.
 */
export function temporalSpectrum(sky: Sky, frequenciesHz: number[], diameterM = 0): number[] {
  const plane = tabulated((q) => planeSpectrum(sky, q));
  const { ground, top } = layerDrift(sky, 1);
  const layers = (isRigid(sky) ? [{ node: -1, weight: 2 }] : HEIGHT_RULE).flatMap(({ node, weight }) => {
    const at = (key: keyof Offset) => ground[key] + ((1 + node) / 2) * (top[key] - ground[key]);
    const velocity = { along: at('along'), across: at('across') };
    if (velocity.along === 0 && velocity.across === 0) return [];
    return { share: weight / 2, densityAt: rigidSpectrum(sky, velocity, diameterM, plane) };
  });
  return frequenciesHz.map((hertz) =>
    layers.reduce((sum, { share, densityAt }) => sum + share * densityAt(hertz), 0),
  );
}
