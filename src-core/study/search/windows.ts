import { createAtmosphere } from '../../atmosphere/create-atmosphere.ts';
import { fromDb, log10, pow, toDb } from '../../numerics/math.ts';
import { loopGainOf, traitsOf } from '../../scenario/combiner-kinds.ts';
import type { CombinerSpec } from '../../scenario/combiner.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { refuse } from '../refuse.ts';
import { updateIntervalOf, type Search } from './schema.ts';

export type WindowedSpec = Extract<CombinerSpec, { updateEvery: number }>;

/** Enough baselines for a rough mean, however large the array. */
const BASELINES = 12;
/** Weather is not stationary for longer, and no array would wait. */
const LONGEST_S = 1000;
/** The most that a combiner's window may hold. */
const LONGEST_SAMPLES = 1e11;
/** A window given in seconds may pass that limit by this factor, which rounding takes back. */
const ROUNDING_SLACK = 1.001;
/** In still air a longer window is always better. The range then lies around the one that loses this little. */
const NEGLIGIBLE_DB = 0.002;
/** The range reaches to where the loss should be this much worse. */
const MARGIN_DB = 0.25;
/** The rough loss is worked out for this many windows in each factor of ten. */
const STEPS_PER_DECADE = 4;
/** How many such steps the range reaches to each side: at least, at most, and where the loss never gets MARGIN_DB worse. */
const REACH = { least: 2, most: 14, onFlat: 3 };
/** At very slow sample rates the range passes LONGEST_S, so as to span this factor. */
const LEAST_SPAN = 100;
/** With one end given, the other is at least this factor away. */
const LEAST_SPAN_FROM_END = 10;
/**
 * A run outlasts its latency, so windows far shorter than that cost many updates. The range stops at this share of
 * the latency, or this share of the likely best window if that is shorter.
 */
const SHORTEST_SHARE = { ofLatency: 1e-3, ofBest: 0.1 };
/** Fewer could not show a minimum. */
const LEAST_WINDOWS = 3;
/** SMI without loading fails as its window comes down to the number of antennas, so it gets this many samples for each. */
const SMI_SAMPLES_PER_ANTENNA = 1.5;
/** One sample averages nothing. */
const SHORTEST_SAMPLES = 2;

/** Whole samples, to three digits, so that other searches arrive at the same windows and reuse their runs. */
export const roundedWindow = (samples: number) => Math.max(1, Math.round(Number(samples.toPrecision(3))));

/**
 * S(τ), the variance of a baseline's phase change over τ samples, averaged over a few baselines.
 * It is computed at each power of ten, and interpolated between as a power law.
 */
function baselineChange(scenario: Scenario): (lag: number) => number {
  const antennas = scenario.layout.antennas.length;
  const atmosphere = createAtmosphere(scenario);
  const atDecade = (decade: number) => {
    const { baseline } = atmosphere.changeOver(Math.round(pow(10, decade)));
    let sum = 0;
    for (let pair = 0; pair < BASELINES; pair++) {
      // One end steps evenly through the antennas, and the other by an irrational stride, to mix short and long.
      const [k, l] = [(pair + 0.5) / BASELINES, (pair * Math.SQRT1_2) % 1].map((share) => share * antennas);
      sum += baseline(Math.floor(k), Math.floor(l));
    }
    return sum / BASELINES;
  };
  const known: number[] = [];
  return (lag) => {
    const position = log10(Math.max(1, lag));
    const decade = Math.floor(position);
    const [below, above] = [decade, decade + 1].map((each) => (known[each] ??= atDecade(each)));
    return below > 0 ? below * pow(above / below, position - decade) : 0;
  };
}

/**
 * A rough loss in dB for a window of K samples, updated every U; it only places the range of the search.
 *
 *   noise: 1/(K snr), halved for phase-only weights, over the reference's own SNR if blind, plus N/K for SMI
 *   drift: ½ the mean over baselines of S((K + U)/2 + latency) − S(K/3)/2, times the interference if that is nulled
 *
 * A loop gain g averages the noise down by g/(2 − g), and ages the weights by a further 1/g − 1 updates.
 */
function roughLoss(scenario: Scenario, spec: WindowedSpec, updateEvery?: number) {
  const { kind, latency } = spec;
  const antennas = scenario.layout.antennas.length;
  const interference = scenario.signal.interferers.reduce((sum, { inrDb }) => sum + fromDb(inrDb), 1);
  const nulls = traitsOf({ kind }).invertsCovariance;
  const snr = fromDb(scenario.signal.snrDb) / (nulls ? 1 : interference);
  const noise = {
    smi: 1 / snr + antennas,
    matched: 1 / snr,
    eigen: (1 + 1 / (antennas * snr)) / snr,
    sumple: (1 + 1 / (antennas * snr)) / (2 * snr),
    simple: (1 + 1 / snr) / (2 * snr),
  }[kind];
  const change = baselineChange(scenario);
  const loopGain = loopGainOf(spec, antennas);
  return (window: number) => {
    const interval = updateEvery ?? window;
    const age = (window + interval) / 2 + latency + (1 / loopGain - 1) * interval;
    const drift = Math.max(0, change(age) - change(window / 3) / 2) / 2;
    return (
      toDb(1 + (noise * loopGain) / (2 - loopGain) / window) + toDb(1 + drift * (nulls ? interference : 1))
    );
  };
}

/** The shortest and longest window worth trying, in samples. Both are a power of 10^¼ in seconds. */
function likelyRange(scenario: Scenario, spec: WindowedSpec, updateEvery?: number): [number, number] {
  const rate = scenario.signal.sampleRateHz;
  const lossAt = roughLoss(scenario, spec, updateEvery);
  const needsRank = traitsOf(spec).invertsCovariance && !('loading' in spec && spec.loading > 0);
  const least =
    (needsRank ? SMI_SAMPLES_PER_ANTENNA * scenario.layout.antennas.length : 0) + SHORTEST_SAMPLES;
  const most = Math.min(LONGEST_SAMPLES, Math.max(LONGEST_S * rate, LEAST_SPAN * least));
  const windowAt = (step: number) => rate * pow(10, step / STEPS_PER_DECADE);
  const tried: { window: number; loss: number }[] = [];
  for (let step = Math.ceil(STEPS_PER_DECADE * log10(least / rate)); windowAt(step) <= most; step++)
    tried.push({ window: windowAt(step), loss: lossAt(windowAt(step)) });
  const lowest = tried.reduce((first, other) => (other.loss < first.loss ? other : first));
  const enough = lowest === tried.at(-1) && tried.find(({ loss }) => loss < NEGLIGIBLE_DB);
  const best = enough || lowest;
  const place = tried.indexOf(best);
  const endOf = (side: typeof tried) => {
    const within = side.slice(0, REACH.most + 1);
    const clear = within.find(({ loss }, steps) => steps >= REACH.least && loss > best.loss + MARGIN_DB);
    return (clear ?? side[Math.min(REACH.onFlat, side.length - 1)]).window;
  };
  const affordable = Math.min(SHORTEST_SHARE.ofLatency * spec.latency, SHORTEST_SHARE.ofBest * best.window);
  const shortest = Math.max(affordable, endOf(tried.slice(0, place + 1).reverse()));
  return [(tried.find(({ window }) => window >= shortest) ?? best).window, endOf(tried.slice(place))];
}

/** The windows that a search tries, in samples, ascending and evenly spaced in log. */
export function candidateWindows(scenario: Scenario, spec: WindowedSpec, search: Search): number[] {
  const [from, to] = [search.fromS, search.toS].map((time) => time && time * scenario.signal.sampleRateHz);
  const likely =
    from && to
      ? [from, to]
      : likelyRange(scenario, spec, updateIntervalOf(search, scenario.signal.sampleRateHz));
  const first = from ?? Math.min(likely[0], (to ?? Infinity) / LEAST_SPAN_FROM_END);
  const last = to ?? Math.max(likely[1], LEAST_SPAN_FROM_END * (from ?? 0));
  if (last > LONGEST_SAMPLES * ROUNDING_SLACK)
    refuse('bestIntegration', `a window may hold at most 1e11 samples, and the longest here holds ${last}`);
  const steps = Math.max(LEAST_WINDOWS - 1, Math.round(search.perDecade * log10(last / first)));
  const windows = Array.from({ length: steps + 1 }, (_, k) =>
    roundedWindow(first * pow(last / first, k / steps)),
  );
  const kept = [...new Set(windows)];
  if (kept.length < LEAST_WINDOWS)
    refuse(
      'bestIntegration',
      'the range must hold at least three different windows of whole samples; widen it',
    );
  return kept;
}
