import { siteOfLayout } from '../../array/named-layout.ts';
import { withAtmosphere } from '../../atmosphere/probe.ts';
import type { Warning } from '../../base/warning.ts';
import { deriveBudget, dishesOf, meanDb } from '../../budget/reception.ts';
import { linkBudget } from '../../budget/link-budget.ts';
import { range } from '../../numerics/grids.ts';
import { radians, sin, toDb } from '../../numerics/math.ts';
import { rowsAbout } from '../../orbits/ephemeris/table.ts';
import { describePass, type Look } from '../../orbits/passes.ts';
import { describeTarget } from '../../orbits/target.ts';
import { survey } from '../../orbits/track.ts';
import { otherSiteWarnings } from '../../orbits/warnings.ts';
import { isRecorded } from '../../scenario/atmosphere-models.ts';
import { signalWayOf } from '../../scenario/link.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { formatCount, formatQuantity, roundTo } from '../../units/format.ts';
import { formatTimeOfDay, formatUtcSpan, secondsOfUtc, writeUtc } from '../../units/utc.ts';
import { atPoint, refuse, within } from '../refuse.ts';
import { chooseAt, type Choice } from './choices.ts';
import type { PassSweep, PlannedPass } from './pass.ts';
import { aimedAt, checkOf, isPlanned, placeAmong, scenarioAt } from './point.ts';
import {
  MOST_POINTS,
  TRACK_STEPS,
  USUAL_POINTS,
  type Forecast,
  type PassOptions,
  type PassPoint,
} from './schema.ts';
import { findShadows } from './shadows.ts';
import { passCombiners } from './text.ts';
import { windOf } from './wind.ts';

/** JavaScript engines may differ in an ephemeris's last bits; rounded to this many digits, their runs are the same. */
const KEPT_DIGITS = 9;

/** The fastest turn in azimuth that a scenario takes. Only a pass within 0.2° of the zenith is faster. */
const FASTEST_DEG_PER_S = 360;

function rounded(look: Look): Look {
  const kept = (value: number) => roundTo(value, KEPT_DIGITS) + 0;
  const rate = (value: number) =>
    Number(Math.max(-FASTEST_DEG_PER_S, Math.min(FASTEST_DEG_PER_S, value)).toFixed(7)) + 0;
  return {
    utc: look.utc,
    azimuthDeg: kept(look.azimuthDeg),
    elevationDeg: kept(look.elevationDeg),
    rangeKm: look.rangeKm && kept(look.rangeKm),
    azimuthRateDegPerS: rate(look.azimuthRateDegPerS),
    elevationRateDegPerS: rate(look.elevationRateDegPerS),
  };
}

/** From rise to set, on whole seconds if there are enough of them. */
function evenTimes(riseS: number, setS: number, count: number): number[] {
  const perSecond = Number.isInteger(riseS) && setS - riseS >= count ? 1 : 1000;
  return range(count).map(
    (k) => Math.round(perSecond * (riseS + (k * (setS - riseS)) / (count - 1))) / perSecond,
  );
}

function countPoints({ points, stepS }: PassOptions, seconds: number): number {
  const count = points ?? (stepS === undefined ? USUAL_POINTS : 1 + Math.ceil(seconds / stepS));
  if (count > MOST_POINTS)
    refuse('pass.stepS', `makes ${formatCount(count, 'point')}, and the limit is ${MOST_POINTS}`);
  return count;
}

/**
 * The array's C/N₀ toward each look of the track. The budget is worked out afresh for each, but for the loss
 * across the apertures: that needs a table for each elevation, so it is interpolated between the points.
 */
function cn0Along(track: Look[], points: PassPoint[], scenario: Scenario): number[] {
  const { link, derived, layout } = scenario;
  if (!link || !derived?.budget) return track.map(() => points[0].cn0DbHz);
  const { zenithAttenuationDb } = derived.budget;
  const plain = { ...withAtmosphere(scenario, { apertureAveraging: false }), link };
  const plainDbHz = (look: Look) => {
    const aimed = aimedAt(plain, look);
    const dishes = dishesOf(aimed, deriveBudget(aimed, aimed.link, zenithAttenuationDb));
    return meanDb(dishes.map(({ cn0DbHz }) => cn0DbHz)) + toDb(layout.antennas.length);
  };
  // The loss grows about as the path through the layer, so what it would be at the zenith hardly changes.
  const sine = ({ elevationDeg }: Look) => sin(radians(elevationDeg));
  const zenithDb = points.map((point) => (point.cn0DbHz - plainDbHz(point)) * sine(point));
  const pointsS = points.map(({ utc }) => secondsOfUtc(utc));
  return track.map((look) => {
    const { after, share } = placeAmong(pointsS, secondsOfUtc(look.utc));
    return plainDbHz(look) + ((1 - share) * zenithDb[after - 1] + share * zenithDb[after]) / sine(look);
  });
}

function theoryWarnings(sweep: PassSweep, choices: Choice[][]): Warning[] {
  return passCombiners(sweep).texts.flatMap((label, k) => {
    const own = choices.map((point) => point[k]);
    const share = (count: number) =>
      count === own.length ? 'any point' : `${count} of the ${own.length} points`;
    const [declined, lacking] = [
      own.flatMap(({ declined }) => declined ?? []),
      own.filter(({ lacksBest }) => lacksBest),
    ];
    const warnings: Warning[] = [];
    const add = (code: string, message: string) =>
      warnings.push({ code, path: `scenario.combiners[${k}]`, message });
    if (lacking.length > 0)
      add(
        'no-best-window',
        `Theory finds no best integration time for “${label}” at ${share(lacking.length)}, so the scenario's is used there.`,
      );
    if (declined.length > 0)
      add(
        'not-predicted',
        `“${label}” has no prediction at ${share(declined.length)}, and only runs give its loss there. ${declined[0].message}`,
      );
    return warnings;
  });
}

function checkRange({ scenario: { link } }: PassSweep, { rangeKm }: Look): Warning[] {
  if (rangeKm !== null || signalWayOf(link) !== 'budget') return [];
  const path = 'scenario.link.rangeKm';
  if (link?.rangeKm === undefined)
    refuse(path, 'is needed for the budget, since the target has no range of its own');
  const message = `The target has no range of its own, so the budget uses the scenario's, ${formatQuantity(link.rangeKm, 'km', 4)}, throughout.`;
  return [{ code: 'range-from-scenario', path, message }];
}

async function forecast(sweep: PassSweep): Promise<Forecast> {
  const { pass: options } = sweep;
  const ownSite = siteOfLayout(sweep.scenario.layout);
  const { site, window, passes, look, warningsOf } = await survey({
    ...options,
    site: options.site ?? ownSite,
  }).catch((error: unknown) =>
    within('pass', () => {
      throw error;
    }),
  );
  const pass = passes.at(options.number - 1);
  if (!pass) {
    const above = `above ${formatQuantity(options.minElevationDeg, '°')} from ${formatUtcSpan(window.fromS, window.toS)}`;
    const target = describeTarget(options.target);
    if (passes.length === 0) refuse('', `there is no pass: ${target} is never ${above}`);
    refuse('pass.number', `${target} has only ${formatCount(passes.length, 'pass', 'passes')} ${above}`);
  }
  const { riseUtc, setUtc, peakUtc, peakElevationDeg } = describePass(pass);
  const [riseS, setS, peakS] = [riseUtc, setUtc, peakUtc].map(secondsOfUtc);
  if (setS - riseS < 1)
    refuse('pass.minElevationDeg', `leaves a pass of under a second, at ${riseUtc}; lower it`);
  const lookAt = (timeS: number) => rounded(look(pass, timeS));

  const looks = evenTimes(riseS, setS, countPoints(options, setS - riseS)).map(lookAt);
  const ofRange = checkRange(sweep, looks[0]);
  // Each point is finished before the next, while the tables for its elevation are at hand.
  const planned = looks.map((each) => {
    const scenario = atPoint(`${formatTimeOfDay(secondsOfUtc(each.utc))} UTC`, () => scenarioAt(sweep, each));
    const choices = chooseAt(scenario, options);
    const point = {
      ...each,
      cn0DbHz: linkBudget(scenario).arrayCn0DbHz,
      combiners: choices.map(({ choice }) => choice),
    };
    return { scenario, choices, point };
  });
  const [{ scenario }] = planned;
  const points = planned.map(({ point }) => point);
  const trackTimes = [...new Set([...evenTimes(riseS, setS, TRACK_STEPS + 1), peakS])].sort((a, b) => a - b);
  const track = trackTimes.map(lookAt);
  const cn0sDbHz = cn0Along(track, points, scenario);
  const shadows = findShadows(scenario.layout.antennas, { fromS: riseS, toS: setS }, lookAt);

  const body = {
    site,
    peakElevationDeg: roundTo(peakElevationDeg, KEPT_DIGITS),
    track: track.map(({ utc, azimuthDeg, elevationDeg }, k) => ({
      utc,
      azimuthDeg,
      elevationDeg,
      cn0DbHz: cn0sDbHz[k],
    })),
    points,
    shadows: shadows.spans.map(({ fromS, toS }) => ({
      fromUtc: writeUtc(Math.round(fromS)),
      toUtc: writeUtc(Math.round(toS)),
    })),
    warnings: [
      ...[...otherSiteWarnings(site, ownSite, 'The layout stands at'), ...warningsOf([pass], pass)].map(
        (warning) => ({ ...warning, path: `pass.${warning.path}` }),
      ),
      ...ofRange,
      ...shadows.warnings,
      ...theoryWarnings(
        sweep,
        planned.map(({ choices }) => choices),
      ),
    ],
  };
  return { ...body, check: checkOf(sweep, body) };
}

/** The parsed pass with its forecast: the one that it has, if that still holds. `input` is the file as it was written. */
export async function withForecast(parsed: PassSweep, input: unknown): Promise<PlannedPass> {
  if (isRecorded(parsed.scenario.atmosphere))
    refuse(
      'scenario.atmosphere.model',
      'cannot be recorded in a pass, since a record holds one direction; fit the record, and use that weather',
    );
  if (isPlanned(parsed)) return parsed as PlannedPass;
  const { target, fromUtc, toUtc } = parsed.pass;
  // Of a long table, the study keeps only what its window needs.
  const rows =
    target.kind === 'table' &&
    rowsAbout(target.rows, { fromS: secondsOfUtc(fromUtc), toS: secondsOfUtc(toUtc) });
  const sweep = {
    ...parsed,
    pass: { ...parsed.pass, wind: windOf(parsed, input), target: rows ? { ...target, rows } : target },
  };
  return { ...sweep, pass: { ...sweep.pass, forecast: await forecast(sweep) } };
}
