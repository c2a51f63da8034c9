// Where the prediction expects the best window. It only places a search's runs, which then give the answer.
import { fromDb, log, log10, pow, toDb } from '../../numerics/math.ts';
import { doubtOf, Predictor } from '../../planning/prediction/predictor.ts';
import { bottomOf, longestWindow, roundedWindow } from '../../planning/prediction/window-scan.ts';
import { traitsOf, type WindowedSpec } from '../../scenario/combiner-kinds.ts';
import type { Scenario } from '../../scenario/schema.ts';

/** In still air a longer window is always better. The range then lies around the one that loses this little. */
const NEGLIGIBLE_DB = 0.002;
/** A wide range reaches to where the loss should be this much worse. */
const MARGIN_DB = 0.25;
/** The loss is predicted for this many windows in each factor of ten. */
const STEPS_PER_DECADE = 4;
/** How many such steps a wide range reaches to each side: at least, at most, and where the loss never gets MARGIN_DB worse. */
const REACH = { least: 2, most: 14, onFlat: 3 };
/**
 * A close range reaches at least this factor to each side, and on until the loss should be this many times the least.
 * A few realizations give the noise of a short window to about 2%, but the drift of a long one only to 5 or 10%.
 */
const CLOSE = { factor: 2, riseBelow: 1.15, riseAbove: 1.35 };
/** It is centred on a power of 10^(1/this) seconds, so that searches of like links share their runs. */
const CENTRES_PER_DECADE = 12;
/**
 * A run outlasts its latency, so windows far shorter than that cost many updates. The range stops at this share of
 * the latency, or this share of the likely best window if that is shorter.
 */
const SHORTEST_SHARE = { ofLatency: 1e-3, ofBest: 0.1 };
/** SMI without loading fails as its window comes down to the number of antennas, so it gets this many samples for each. */
const SMI_SAMPLES_PER_ANTENNA = 1.5;
/** One sample averages nothing. */
const SHORTEST_SAMPLES = 2;

interface Guess {
  window: number;
  /** In dB, and positive. */
  loss: number;
  drift: number;
  /** Whether the prediction would show this number. */
  isSound: boolean;
}

/**
 * The predicted loss, also where it is too rough to show. Interferers count as noise, unless they are nulled.
 * Then a stale null lets them through, which multiplies the cost of drift by their power.
 */
function guesser(scenario: Scenario, spec: WindowedSpec, updateEvery?: number): (window: number) => Guess {
  const { signal } = scenario;
  const interference = signal.interferers.reduce((sum, { inrDb }) => sum + fromDb(inrDb), 1);
  const [asNoise, asDrift] = traitsOf(spec).invertsCovariance ? [1, interference] : [interference, 1];
  const predictor = new Predictor({
    ...scenario,
    signal: { ...signal, snrDb: signal.snrDb - toDb(asNoise) },
  });
  const steadyLoss = predictor.steadyLosses(spec);
  return (samples) => {
    const window = roundedWindow(samples);
    const loss = steadyLoss(window, updateEvery ?? window);
    const [still, moving] = [loss(), loss(predictor.drift)];
    const drift = toDb(1 + asDrift * Math.max(0, still.ratio / moving.ratio - 1));
    const isSound = !predictor.obstacle && !doubtOf(moving);
    return { window: samples, loss: drift - toDb(still.ratio), drift, isSound };
  };
}

export interface Likely {
  /** The shortest and longest window of a range that shows both flanks, in samples. Both are a power of 10^¼ seconds. */
  range: [number, number];
  /**
   * The few windows that pin the optimum down, and the power of the window with which drift grows over them.
   * Undefined unless the prediction is sound there, and has a clear optimum within the range.
   */
  closeWindows(perDecade: number): { windows: number[]; driftPower: number } | undefined;
}

export function likelyWindows(scenario: Scenario, spec: WindowedSpec, updateEvery?: number): Likely {
  const rate = scenario.signal.sampleRateHz;
  const guess = guesser(scenario, spec, updateEvery);
  const needsRank = traitsOf(spec).invertsCovariance && !('loading' in spec && spec.loading > 0);
  const least =
    (needsRank ? SMI_SAMPLES_PER_ANTENNA * scenario.layout.antennas.length : 0) + SHORTEST_SAMPLES;
  const most = longestWindow(rate, least);
  const windowAt = (step: number) => rate * pow(10, step / STEPS_PER_DECADE);
  const tried: Guess[] = [];
  for (let step = Math.ceil(STEPS_PER_DECADE * log10(least / rate)); windowAt(step) <= most; step++)
    tried.push(guess(windowAt(step)));
  // Where every window loses all there is to lose, noise is the cause, and the longest is the best hope.
  const lowest = tried.reduce((first, other) => (other.loss <= first.loss ? other : first));
  const enough = lowest === tried.at(-1) && tried.find(({ loss }) => loss < NEGLIGIBLE_DB);
  const best = enough || lowest;
  const place = tried.indexOf(best);
  const endOf = (side: Guess[]) => {
    const within = side.slice(0, REACH.most + 1);
    const clear = within.find(({ loss }, steps) => steps >= REACH.least && loss > best.loss + MARGIN_DB);
    return (clear ?? side[Math.min(REACH.onFlat, side.length - 1)]).window;
  };
  const affordable = Math.min(SHORTEST_SHARE.ofLatency * spec.latency, SHORTEST_SHARE.ofBest * best.window);
  const shortest = Math.max(affordable, endOf(tried.slice(0, place + 1).reverse()));
  const range: Likely['range'] = [
    (tried.find(({ window }) => window >= shortest) ?? best).window,
    endOf(tried.slice(place)),
  ];

  function closeWindows(perDecade: number): ReturnType<Likely['closeWindows']> {
    const around = tried.slice(Math.max(0, place - 1), place + 2);
    if (enough || around.length < 3 || !around.every(({ isSound }) => isSound)) return undefined;
    const bottom = bottomOf(
      around.map(({ window }) => window),
      around.map(({ loss }) => loss),
    );
    const step = pow(10, 1 / perDecade);
    const snapped =
      rate * pow(10, Math.round(CENTRES_PER_DECADE * log10(bottom / rate)) / CENTRES_PER_DECADE);
    const centre = guess(Math.min(snapped, most / step));
    const sideOf = (factor: number, rise: number) => {
      const side: Guess[] = [];
      for (let reach = factor; ; reach *= factor) {
        const window = roundedWindow(centre.window * reach);
        if (window < Math.max(least, affordable) || window > roundedWindow(most)) return side;
        const next = guess(window);
        side.push(next);
        if (Math.max(reach, 1 / reach) >= CLOSE.factor && next.loss >= rise * centre.loss) return side;
      }
    };
    const [below, above] = [sideOf(1 / step, CLOSE.riseBelow), sideOf(step, CLOSE.riseAbove)];
    if (below.length === 0 || above.length === 0) return undefined;
    const driftPower = log(above[0].drift / below[0].drift) / log(above[0].window / below[0].window);
    if (!(driftPower > 0 && driftPower < Infinity)) return undefined;
    const windows = [...below.reverse(), centre, ...above].map(({ window }) => roundedWindow(window));
    return { windows: [...new Set(windows)], driftPower };
  }

  return { range, closeWindows };
}
