// From the regions that fit to the values and intervals that are reported.
import { exp, log } from '../../numerics/math.ts';
import { RISE_95, spansAngle, STRENGTH_REACH, type Region, type Span } from './intervals.ts';
import type { Estimate, OtherWind, RecordFit } from './result.ts';
import { DIRECTION, FASTEST_MPS, moved, NOISE, SLOWEST_MPS, SPEED, TIED, type Surface } from './surface.ts';

/** A strength or a speed is undetermined if the ends of its interval differ by more than this factor. */
const WIDEST_RATIO = 4;

/** A direction is undetermined if more than this share of the compass fits. */
const WIDEST_TURNS = 0.5;

/** An end this near a limit of the search, in e-folds, is at it. */
const AT_LIMIT = 1e-6;

/** From 0 up to 360. */
export function compassDeg(angleRad: number): number {
  return ((((angleRad * 180) / Math.PI) % 360) + 360) % 360;
}

function hull(spans: Span[]): Span {
  const ends = spans.flat();
  return [Math.min(...ends), Math.max(...ends)];
}

function bounded([low, high]: Span, [least, most]: Span): Estimate {
  const [hasLow, hasHigh] = [log(low / least) > AT_LIMIT, log(most / high) > AT_LIMIT];
  const status = hasLow && hasHigh && high / low <= WIDEST_RATIO ? 'fitted' : 'undetermined';
  return { status, low: hasLow ? low : null, high: hasHigh ? high : null };
}

const HELD: Estimate = { status: 'held', low: null, high: null };
const ANY_DIRECTION: Estimate = { status: 'undetermined', low: null, high: null };

/**
 * Of regions that fit equally, as exact mirror images do, the one nearest the scenario's wind comes first. The rest
 * keep their order.
 */
function preferred(regions: Region[]): Region[] {
  const [{ surface, value }] = regions;
  const turn = ({ at }: Region) =>
    Math.abs(compassDeg(at[DIRECTION] - surface.origin[DIRECTION] + Math.PI) - 180);
  const tied = regions.filter((region) => region.surface === surface && region.value < value + TIED);
  const [first] = tied.sort((a, b) => turn(a) - turn(b));
  return [first, ...regions.filter((region) => region !== first)];
}

/** Regions whose directions overlap become one, which keeps the earlier's minimum. */
function joined(regions: Region[]): Region[] {
  for (const [k, later] of regions.entries()) {
    const [from, to] = later.direction;
    const earlier = regions
      .slice(0, k)
      .find(({ direction }) => spansAngle(direction, from) || spansAngle(later.direction, direction[0]));
    if (!earlier) continue;
    const [start, end] = earlier.direction;
    const shift = 2 * Math.PI * Math.round((start + end - from - to) / (4 * Math.PI));
    const both = { ...earlier, direction: hull([earlier.direction, [from + shift, to + shift]]) };
    return joined(
      regions.filter((region) => region !== later).map((region) => (region === earlier ? both : region)),
    );
  }
  return regions;
}

export interface Estimates extends Pick<RecordFit, 'estimates' | 'otherWinds' | 'hasNoise'> {
  /** The point that is reported, and the surface that it lies on. */
  surface: Surface;
  at: number[];
  /** The axes on which it takes the scenario's value, since the record allows that and little says otherwise. */
  kept: number[];
}

/** `regions` come lowest first, and reach up to the deviance `ceiling`. */
export function estimatesOf(regions: Region[], ceiling: number): Estimates {
  const winds = joined(preferred(regions));
  const [main, ...others] = winds;
  const { surface } = main;
  const { isFree, origin } = surface;
  const likeliest = surface.solutionAt(main.at).strength;
  const [weakest, strongest] = hull(regions.map((region) => region.strength));
  const mayBeAllNoise = surface.deviance(moved(main.at, NOISE, Math.PI / 2)) < ceiling;
  const strength = bounded(
    [mayBeAllNoise ? 0 : weakest, strongest],
    [likeliest * exp(-STRENGTH_REACH), likeliest * exp(STRENGTH_REACH)],
  );
  const [slow, fast] = hull(regions.map(({ speed }) => speed));
  const windSpeedMps = isFree[SPEED] ? bounded([exp(slow), exp(fast)], [SLOWEST_MPS, FASTEST_MPS]) : HELD;
  const turns = winds.reduce((sum, { direction: [from, to] }) => sum + (to - from) / (2 * Math.PI), 0);
  const [low, high] = main.direction.map(compassDeg);
  const fitted: Estimate = turns > WIDEST_TURNS ? ANY_DIRECTION : { status: 'fitted', low, high };
  const windFromDeg = isFree[DIRECTION] ? fitted : HELD;

  let { at } = main;
  const kept: number[] = [];
  for (const [axis, { status }] of [windSpeedMps, windFromDeg].entries()) {
    if (status !== 'undetermined') continue;
    const trial = surface.descend(moved(at, axis, origin[axis]), { hold: [...kept, axis] });
    // However much the intervals were widened, a wind that fits clearly worse does not replace the likeliest.
    const staysInside = windFromDeg.status !== 'fitted' || spansAngle(main.direction, trial.at[DIRECTION]);
    if (trial.value >= regions[0].value + RISE_95 || !staysInside) continue;
    at = trial.at;
    kept.push(axis);
  }

  const otherWinds = (windFromDeg.status === 'fitted' ? others : []).map((region): OtherWind => {
    const solution = region.surface.solutionAt(region.at);
    const [lowDeg, highDeg] = region.direction.map(compassDeg);
    const windFromDeg = compassDeg(region.at[DIRECTION]);
    return { strength: solution.strength, ...solution.wind, windFromDeg, lowDeg, highDeg };
  });
  const hasNoise = surface.descend(moved(main.at, NOISE, 0), { hold: [NOISE] }).value > ceiling;
  return { estimates: { strength, windSpeedMps, windFromDeg }, otherWinds, surface, at, kept, hasNoise };
}
