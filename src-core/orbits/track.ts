import type { z } from 'zod';
import { InputError } from '../base/errors.ts';
import { formatCsv } from '../base/csv.ts';
import type { Warning } from '../base/warning.ts';
import { number } from '../fields/fields.ts';
import { instant } from '../fields/instant.ts';
import { parseWith } from '../fields/parse-with.ts';
import { section } from '../fields/section.ts';
import { siteSchema, type Site } from '../scenario/site.ts';
import { formatDuration, formatLength, formatNumber } from '../units/format.ts';
import { DAY_S, formatUtcSpan, secondsOfUtc } from '../units/utc.ts';
import type { Interval } from './ephemeris/ephemeris.ts';
import { loadBodies, loadEphemeris } from './ephemeris/load.ts';
import { TRACK_LIMITS } from './limits.ts';
import { describePass, findPasses, lookAt, type FoundPass, type Look, type Pass } from './passes.ts';
import { describeTarget, targetSchema, type Target } from './target.ts';
import { elementWarnings, otherSiteWarnings, siteWarnings, sunWarnings, tableWarnings } from './warnings.ts';

export const DEFAULT_MASK_DEG = 10;

/** From below the Dead Sea to above any balloon. */
const SITE_HEIGHT_M = { least: -1000, most: 100_000 };

export const maskField = (min: number) =>
  number({
    label: 'Elevation mask',
    help: 'A pass is the time above this elevation.',
    dimension: 'angle',
    min,
    max: 90,
  }).default(DEFAULT_MASK_DEG);

export const viewSchema = section({
  target: targetSchema,
  /** By default, the site that a table was made for. */
  site: siteSchema.optional(),
  fromUtc: instant('The start of the window.'),
  toUtc: instant('The end of the window.'),
  minElevationDeg: maskField(-90),
});

const trackSchema = viewSchema.extend({
  stepS: number({
    label: 'Step',
    help: 'The time between rows.',
    dimension: 'time',
    min: 0.001,
    max: 1e7,
  }).default(60),
});

/** A target, a site and a window of time. */
export type View = z.output<typeof viewSchema>;
export type TrackInput = z.input<typeof trackSchema>;

export interface Track {
  target: string;
  site: Site;
  passes: Pass[];
  /** At the window's start and every step after, while the target is above the mask. */
  rows: Look[];
  warnings: Warning[];
}

function refuse(path: string, message: string): never {
  throw new InputError([{ path, message }]);
}

function windowOf({ fromUtc, toUtc }: View): Interval {
  const [fromS, toS] = [secondsOfUtc(fromUtc), secondsOfUtc(toUtc)];
  if (toS <= fromS) refuse('toUtc', `must be later than the start of the window, ${fromUtc}`);
  if (toS - fromS > TRACK_LIMITS.windowDays * DAY_S)
    refuse(
      'toUtc',
      `makes a window of ${formatDuration(toS - fromS)}, and the limit is ${TRACK_LIMITS.windowDays} days`,
    );
  return { fromS, toS };
}

export const siteOfTarget = (target: Target) => (target.kind === 'table' ? target.site : undefined);

function siteOf({ site: given, target }: View): Site {
  const site =
    given ??
    siteOfTarget(target) ??
    refuse('site', 'is needed: the latitude, longitude and height of the dishes');
  if (site.heightM < SITE_HEIGHT_M.least || site.heightM > SITE_HEIGHT_M.most)
    refuse('site', `has a height of ${formatLength(site.heightM)}, which is not on the ground`);
  return site;
}

function checkCovered(target: Target, { fromS, toS }: Interval): void {
  if (target.kind !== 'table') return;
  const [firstS, lastS] = [target.rows[0][0], target.rows[target.rows.length - 1][0]];
  if (toS <= firstS || fromS >= lastS)
    refuse('fromUtc', `the window lies outside the table, which covers ${formatUtcSpan(firstS, lastS)}`);
}

/** The passes in a view, and the means to follow them. */
export async function survey(view: View) {
  const { target, minElevationDeg } = view;
  const [window, site] = [windowOf(view), siteOf(view)];
  checkCovered(target, window);
  const [ephemeris, { sunAt }] = await Promise.all([loadEphemeris(target, site), loadBodies()]);
  const passes = findPasses(ephemeris, window, minElevationDeg);
  return {
    site,
    window,
    passes,
    look: (pass: FoundPass, timeS: number) => lookAt(pass.arc, ephemeris.hasRange, timeS),
    /** What to know about some of the passes, which lie in an interval. */
    warningsOf: (some: FoundPass[], interval: Interval): Warning[] => [
      ...siteWarnings(site),
      ...otherSiteWarnings(
        site,
        siteOfTarget(target),
        'The angles are used as they stand, but the table was made for',
      ),
      ...(target.kind === 'elements' ? elementWarnings(target, interval) : []),
      ...(target.kind === 'table' ? tableWarnings(target, some, interval, minElevationDeg) : []),
      ...sunWarnings(some, (timeS) => sunAt(site, timeS)),
    ],
  };
}

/** Times that differ by less than this are one: a sum of steps may miss the end of a window by its rounding. */
const SAME_TIME_S = 1e-4;

/** A target's passes over a site in a window of time, and where it is during them. Rejects with an InputError. */
export async function trackTarget(input: TrackInput): Promise<Track> {
  const { stepS, ...view } = parseWith(trackSchema, input);
  const { site, window, passes, look, warningsOf } = await survey(view);
  const steps = passes.map(({ fromS, toS }) => {
    const first = Math.ceil((fromS - window.fromS - SAME_TIME_S) / stepS);
    return { first, length: Math.floor((toS - window.fromS + SAME_TIME_S) / stepS) + 1 - first };
  });
  const count = steps.reduce((sum, { length }) => sum + length, 0);
  if (count > TRACK_LIMITS.rows)
    refuse('stepS', `makes ${formatNumber(count)} rows, and the limit is ${formatNumber(TRACK_LIMITS.rows)}`);
  return {
    target: describeTarget(view.target),
    site,
    passes: passes.map(describePass),
    rows: passes.flatMap((pass, k) =>
      Array.from({ length: steps[k].length }, (_, n) =>
        look(pass, window.fromS + (steps[k].first + n) * stepS),
      ),
    ),
    warnings: warningsOf(passes, window),
  };
}

const CSV_KEYS = [
  'utc',
  'azimuthDeg',
  'elevationDeg',
  'rangeKm',
  'azimuthRateDegPerS',
  'elevationRateDegPerS',
] as const;

/** It can be read again as a target. */
export function trackCsv({ rows }: Pick<Track, 'rows'>): string {
  return formatCsv([CSV_KEYS, ...rows.map((row) => CSV_KEYS.map((key) => row[key]))]);
}

/** Only the passes of a view, which may be many days long. */
export async function listPasses(input: unknown): Promise<{ passes: Pass[] }> {
  const { passes } = await survey(parseWith(viewSchema, input));
  return { passes: passes.map(describePass) };
}
