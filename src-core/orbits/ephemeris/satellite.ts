import {
  checkForDecay,
  ecfToLookAngles,
  eciToEcf,
  gstime,
  json2satrec,
  SatRecError,
  sgp4,
  type OMMJsonObject,
} from 'satellite.js';
import { InputError } from '../../base/errors.ts';
import type { Site } from '../../scenario/site.ts';
import { formatUtc, julianDateOf, secondsOfUtc } from '../../units/utc.ts';
import { DEGREE, vectorOf } from '../direction.ts';
import type { Elements } from '../target.ts';
import { ALWAYS, type Ephemeris } from './ephemeris.ts';

/** An eccentric orbit passes its perigee as fast as a low one, so every satellite gets a low orbit's step. */
const STEP_S = 60;

/** SGP4 reads only these; the rest of an OMM describes it. */
function recordOf(elements: Elements) {
  return json2satrec({
    NORAD_CAT_ID: elements.catalogNumber ?? 0,
    EPOCH: elements.epochUtc,
    MEAN_MOTION: elements.revolutionsPerDay,
    ECCENTRICITY: elements.eccentricity,
    INCLINATION: elements.inclinationDeg,
    RA_OF_ASC_NODE: elements.ascendingNodeDeg,
    ARG_OF_PERICENTER: elements.perigeeDeg,
    MEAN_ANOMALY: elements.meanAnomalyDeg,
    BSTAR: elements.bstar,
    MEAN_MOTION_DOT: 0,
    MEAN_MOTION_DDOT: 0,
  } as OMMJsonObject);
}

/** By SGP4, with UT1 taken as UTC. Its arc throws an InputError for a time at which the orbit has decayed. */
export function satelliteEphemeris(elements: Elements, site: Site): Ephemeris {
  const record = recordOf(elements);
  const epochS = secondsOfUtc(elements.epochUtc);
  const observer = {
    latitude: site.latitudeDeg * DEGREE,
    longitude: site.longitudeDeg * DEGREE,
    height: site.heightM / 1000,
  };
  const at = (timeS: number) => {
    const position = sgp4(record, (timeS - epochS) / 60)?.position;
    // Long after a decay, SGP4 gives positions again, and they mean nothing.
    if (!position || !Number.isFinite(position.x) || checkForDecay(record)) {
      const fate =
        position || record.error === SatRecError.Decayed
          ? 'has decayed'
          : 'has decayed or left any orbit that SGP4 can follow';
      throw new InputError(
        `by its elements of ${formatUtc(epochS)}, ${elements.name} ${fate} by ${formatUtc(timeS)} UTC; use elements from nearer that time, or another window`,
      );
    }
    const look = ecfToLookAngles(observer, eciToEcf(position, gstime(julianDateOf(timeS))));
    return vectorOf(look.azimuth / DEGREE, look.elevation / DEGREE, look.rangeSat);
  };
  return { hasRange: true, arcs: [{ ...ALWAYS, stepS: STEP_S, at }] };
}
