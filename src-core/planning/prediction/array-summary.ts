import { gainsOf } from '../../array/gains.ts';
import { aperturesOf } from '../../atmosphere/apertures.ts';
import { PhaseStatistics } from '../../atmosphere/phase-statistics.ts';
import { kurtosisOf } from '../../link/modulation.ts';
import { range } from '../../numerics/grids.ts';
import { fromDb } from '../../numerics/math.ts';
import { sumOf } from '../../numerics/sums.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { groupAlike } from './groups.ts';

/** Antennas of about one gain. `share` is the part of the array's signal power that each of them collects. */
export interface GainClass {
  count: number;
  share: number;
}

/** Two antennas, standing for a share `weight` of the power that depends on the phases. */
export interface Baseline {
  k: number;
  l: number;
  weight: number;
  /** D_kl, the variance of their phase difference at one instant, in rad². */
  structure: number;
}

/** What a prediction needs of an array, at a cost that hardly grows with its size. No wind changes it. */
export interface ArraySummary {
  antennas: number;
  /** The SNR of one sample after ideal combining. */
  snr: number;
  /** The variance of a symbol's energy: 0 but for QAM. */
  energyVariance: number;
  /** The SNR ratio that is left when all phases are random: the sum of the squared shares. */
  floor: number;
  /** The first antenna, which is SIMPLE's reference, has the first class to itself. */
  classes: GainClass[];
  classOf: number[];
  /** One antenna for each size of aperture, with the sum of the squared shares of all that size. */
  apertures: { k: number; weight: number }[];
  /** All baselines of a small array, or a sample that stands for them. */
  baselines: Baseline[];
  statistics: PhaseStatistics;
}

/** Each class of gain adds two modes to SUMPLE's loop, and each pair of aperture sizes needs a table. */
const MOST = { gainClasses: 5, apertureSizes: 3 };
/** Every baseline of up to 64 antennas is looked at, and this many of a larger array. */
const SURVEYED = 2048;
/** The drift is worked out on this many, which is all those of eight antennas. */
const SAMPLED = 28;
/** Multiples of this fill the unit interval as evenly as any. */
const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;
/** Sizes are compared after adding this, so that a point has a logarithm. Smaller dishes act as points anyway. */
const POINT_SIZE_M = 1;

/** The place of the weight within which each of some rising shares of their total falls. */
function placesOf(weights: number[], shares: number[]): number[] {
  const total = sumOf(weights);
  let [place, passed] = [0, weights[0]];
  return shares.map((share) => {
    while (passed < share * total && place < weights.length - 1) passed += weights[++place];
    return place;
  });
}

/** Pairs of different antennas, each weighted by the product of their shares, or drawn in proportion to it. */
function surveyPairs(shares: number[]): Omit<Baseline, 'structure'>[] {
  const count = shares.length;
  if ((count * (count - 1)) / 2 <= SURVEYED)
    return range(count).flatMap((k) => range(k).map((l) => ({ k, l, weight: shares[k] * shares[l] })));
  // The second antenna is drawn from those before the first, so that a dominant dish is never paired with itself.
  const before = [0];
  for (const share of shares) before.push(before[before.length - 1] + share);
  const firsts = placesOf(
    shares.map((share, k) => share * before[k]),
    range(SURVEYED).map((draw) => (draw + 0.5) / SURVEYED),
  );
  return firsts.map((k, draw) => {
    const target = (((draw + 0.5) * GOLDEN_STEP) % 1) * before[k];
    let l = 0;
    for (let jump = count; jump > 1;) {
      jump = Math.ceil(jump / 2);
      if (l + jump < k && before[l + jump] <= target) l += jump;
    }
    return { k, l, weight: 1 };
  });
}

function normalized(baselines: Baseline[]): Baseline[] {
  const total = sumOf(baselines.map(({ weight }) => weight));
  return baselines.map((baseline) => ({ ...baseline, weight: baseline.weight / total }));
}

/**
 * A sample spread evenly through baselines that are in order of kind and length. Long ones are drawn more often
 * and count for less, since a few outlying antennas can hold most of the drift.
 */
function sampleOf(ordered: Baseline[]): Baseline[] {
  if (ordered.length <= SAMPLED) return ordered;
  const mean = sumOf(ordered.map(({ weight, structure }) => weight * structure)) || 1;
  const favour = ({ structure }: Baseline) => 1 + structure / mean;
  const places = placesOf(
    ordered.map((baseline) => baseline.weight * favour(baseline)),
    range(SAMPLED).map((draw) => (draw + 0.5) / SAMPLED),
  );
  return normalized(places.map((place) => ({ ...ordered[place], weight: 1 / favour(ordered[place]) })));
}

/** The layer's statistics, with the dishes of like size given their mean diameter. */
function withFewApertures(scenario: Scenario, shares: number[]) {
  const diameters = aperturesOf(scenario);
  const sizes = diameters.map((diameter) => diameter + POINT_SIZE_M);
  const antennas = [...scenario.layout.antennas];
  const apertures = groupAlike(sizes, shares, MOST.apertureSizes).map((members) => {
    const [first] = members;
    const excess = sumOf(members.map((k) => shares[k] * (diameters[k] - diameters[first])));
    const diameterM = diameters[first] + excess / sumOf(members.map((k) => shares[k]));
    for (const k of members) antennas[k] = { ...antennas[k], diameterM };
    return { k: first, weight: sumOf(members.map((k) => shares[k] ** 2)) };
  });
  return { apertures, statistics: new PhaseStatistics({ ...scenario, layout: { antennas } }, 'coarse') };
}

export function summarizeArray(scenario: Scenario): ArraySummary {
  const antennas = scenario.layout.antennas.length;
  const shares = gainsOf(scenario).map((gain) => (gain * gain) / antennas);
  const others = shares.slice(1);
  const groups = [
    [0],
    ...groupAlike(others, others, MOST.gainClasses).map((group) => group.map((k) => k + 1)),
  ];
  const classOf = shares.map(() => 0);
  const classes = groups.map((members, place) => {
    for (const k of members) classOf[k] = place;
    return { count: members.length, share: sumOf(members.map((k) => shares[k])) / members.length };
  });
  const { apertures, statistics } = withFewApertures(scenario, shares);
  const kindOf = ({ k, l }: Baseline) => classes[classOf[k]].share * classes[classOf[l]].share;
  const surveyed = normalized(
    surveyPairs(shares).map((pair) => ({ ...pair, structure: statistics.structure(pair.k, pair.l) })),
  )
    .map((baseline) => ({ baseline, kind: Math.fround(kindOf(baseline)) }))
    .sort((a, b) => a.kind - b.kind || a.baseline.structure - b.baseline.structure)
    .map(({ baseline }) => baseline);
  const floor = Math.min(1, sumOf(shares.map((share) => share * share)));
  return {
    antennas,
    snr: antennas * fromDb(scenario.signal.snrDb),
    energyVariance: Math.max(0, kurtosisOf(scenario.signal.modulation) - 1),
    floor,
    classes,
    classOf,
    apertures,
    baselines: sampleOf(surveyed),
    statistics,
  };
}
