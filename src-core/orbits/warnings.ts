import type { Warning } from '../base/warning.ts';
import { describeSite, type Site } from '../scenario/site.ts';
import { formatCount, formatLength, formatQuantity } from '../units/format.ts';
import { DAY_S, formatUtc, formatUtcSpan, secondsOfUtc } from '../units/utc.ts';
import { DEGREE, elevationOf, separationOf, vectorOf, type Vector } from './direction.ts';
import type { Interval } from './ephemeris/ephemeris.ts';
import { interpolationErrors, rowsAbout } from './ephemeris/table.ts';
import { excursions } from './intervals.ts';
import type { FoundPass } from './passes.ts';
import type { AngleTable, Elements } from './target.ts';

/** A low orbit's elements drift by a few kilometres a day, and more after a manoeuvre. */
const STALE_DAYS = 7;

/** Within this angle the Sun adds noise through the sidelobes, and its plasma scatters a signal from beyond it. */
export const NEAR_SUN_DEG = 4;

/** However fine a table is, no target turns toward the Sun and away again more often than this. */
const LEAST_SUN_STEP_S = 60;

/** Two sites this far apart see a low satellite about a degree apart. */
const SAME_SITE_M = 10_000;
const EARTH_RADIUS_M = 6_371_000;

/** An error in direction that changes no loss or margin noticeably. */
const HARMLESS_ERROR_DEG = 0.1;

/** A table cut at the mask ends this close to it, and so lacks nothing of the pass. */
const AT_MASK_DEG = 0.5;

function distanceM(a: Site, b: Site): number {
  const [first, second] = [a, b].map((site) => vectorOf(site.longitudeDeg, site.latitudeDeg));
  return separationOf(first, second) * DEGREE * EARTH_RADIUS_M;
}

/** If the site is not a table's or a layout's own. `whose` begins the sentence, as in "The layout stands at". */
export function otherSiteWarnings(site: Site, own: Site | undefined, whose: string): Warning[] {
  if (!own || distanceM(site, own) <= SAME_SITE_M) return [];
  const isMirrored = distanceM({ ...site, longitudeDeg: -site.longitudeDeg }, own) <= SAME_SITE_M;
  const message =
    `${whose} another site, ${describeSite(own)}, which is ${formatLength(distanceM(site, own))} from ` +
    `${describeSite(site)}.${isMirrored ? ' A west longitude needs a minus sign, or a W.' : ''}`;
  return [{ code: 'other-site', path: 'site', message }];
}

/** Every site in radians reads as a place within a few degrees of 0° N, 0° E, where there is only sea. */
export function siteWarnings(site: Site): Warning[] {
  const [latitude, longitude] = [Math.abs(site.latitudeDeg), Math.abs(site.longitudeDeg)];
  if (latitude > Math.PI / 2 || longitude > 2 * Math.PI || latitude + longitude === 0) return [];
  const message = `The site, ${describeSite(site)}, lies in the Gulf of Guinea. If its angles are in radians, give them in degrees.`;
  return [{ code: 'site-in-radians', path: 'site', message }];
}

export function elementWarnings({ name, epochUtc }: Elements, { fromS, toS }: Interval): Warning[] {
  const epochS = secondsOfUtc(epochUtc);
  const days = Math.max(toS - epochS, epochS - fromS) / DAY_S;
  if (days <= STALE_DAYS) return [];
  const message =
    `The elements of ${name} are used up to ${formatCount(Math.round(days), 'day')} from their epoch, ` +
    `${formatUtc(epochS)} UTC. Beyond ${STALE_DAYS} days a pass may come early or late, and at another elevation.`;
  return [{ code: 'stale-elements', path: 'target', message }];
}

export function tableWarnings(
  table: AngleTable,
  passes: FoundPass[],
  window: Interval,
  minElevationDeg: number,
): Warning[] {
  const warnings: Warning[] = [];
  const add = (code: string, message: string) => warnings.push({ code, path: 'target', message });
  const isCut = (pass: FoundPass, end: keyof Interval) =>
    pass[end] === pass.arc[end] &&
    pass[end] !== window[end] &&
    elevationOf(pass.arc.at(pass[end])) > minElevationDeg + AT_MASK_DEG;
  const cuts = passes.flatMap((pass) =>
    (['fromS', 'toS'] as const).flatMap((end) => (isCut(pass, end) ? pass[end] : [])),
  );
  if (cuts.length > 0)
    add(
      'table-cuts-pass',
      `The table begins, ends or has a gap at ${formatUtc(cuts[0])} UTC, with the target above the mask, so that pass is cut short.`,
    );
  const worst = interpolationErrors(rowsAbout(table.rows, window))
    .filter(
      ({ timeS, elevationDeg }) =>
        timeS >= window.fromS && timeS <= window.toS && elevationDeg >= minElevationDeg,
    )
    .reduce((most, next) => (next.errorDeg > most.errorDeg ? next : most), { timeS: 0, errorDeg: 0 });
  if (worst.errorDeg > HARMLESS_ERROR_DEG)
    add(
      'coarse-table',
      `Near ${formatUtc(worst.timeS)} UTC the table is coarse or uneven: between its rows the direction may be wrong by about ${formatQuantity(worst.errorDeg, '°', 1)}. Use a shorter step.`,
    );
  return warnings;
}

export function sunWarnings(passes: FoundPass[], sunAt: (timeS: number) => Vector): Warning[] {
  const near = passes.flatMap(({ arc, ...pass }) =>
    excursions(
      (timeS) => -separationOf(arc.at(timeS), sunAt(timeS)),
      -NEAR_SUN_DEG,
      pass,
      Math.max(arc.stepS, LEAST_SUN_STEP_S),
    ),
  );
  if (near.length === 0) return [];
  const [{ fromS, toS, peak }] = near;
  const message =
    `The Sun is within ${NEAR_SUN_DEG}° of the target from ${formatUtcSpan(fromS, toS)}, and as close as ` +
    `${formatQuantity(-peak.value, '°', 2)}${near.length > 1 ? `; also ${formatCount(near.length - 1, 'time')} later` : ''}. ` +
    'Its noise is not modelled, so the margin there is overstated.';
  return [{ code: 'near-sun', path: 'target', message }];
}
