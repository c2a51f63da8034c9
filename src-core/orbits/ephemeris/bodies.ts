import { Body, DefineStar, Equator, Horizon, KM_PER_AU, MakeTime, Observer } from 'astronomy-engine';
import type { Site } from '../../scenario/site.ts';
import { DAY_S } from '../../units/utc.ts';
import { vectorOf, type Vector } from '../direction.ts';
import { BODIES, type Target } from '../target.ts';
import { ALWAYS, type Ephemeris } from './ephemeris.ts';

/** Noon on 1 January 2000, from which Astronomy Engine counts its days. */
const J2000_S = 946_728_000;

/** A distant target turns once in twelve hours. */
const STEP_S = 1200;

/** So far that the Earth's orbit gives it no parallax. */
const FIXED_LIGHT_YEARS = 1e6;

/** The apparent place: light time, aberration, precession, nutation and the site's parallax are allowed for. */
function apparent(body: Body, { latitudeDeg, longitudeDeg, heightM }: Site, timeS: number): Vector {
  const observer = new Observer(latitudeDeg, longitudeDeg, heightM);
  const time = MakeTime((timeS - J2000_S) / DAY_S);
  const { ra, dec, dist } = Equator(body, time, observer, true, true);
  const { azimuth, altitude } = Horizon(time, observer, ra, dec);
  return vectorOf(azimuth, altitude, dist * KM_PER_AU);
}

export const sunAt = (site: Site, timeS: number) => apparent(Body.Sun, site, timeS);

export function distantEphemeris(target: Extract<Target, { kind: 'body' | 'fixed' }>, site: Site): Ephemeris {
  const at = (timeS: number) => {
    if (target.kind === 'body') return apparent(BODIES[target.name] as Body, site, timeS);
    // The package keeps its stars in a global table, which another target may have used since.
    DefineStar(Body.Star1, (target.rightAscensionDeg / 15) % 24, target.declinationDeg, FIXED_LIGHT_YEARS);
    return apparent(Body.Star1, site, timeS);
  };
  return { hasRange: target.kind === 'body', arcs: [{ ...ALWAYS, stepS: STEP_S, at }] };
}
