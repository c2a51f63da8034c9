// A site or a target as a person types it on one line.
import { InputError } from '../base/errors.ts';
import { expected } from '../base/show-value.ts';
import { parseAngle } from '../base/tables/numbers.ts';
import { parseWith } from '../fields/parse-with.ts';
import { siteSchema, type Site } from '../scenario/site.ts';
import { BODIES, fixedSchema, type BodyName, type Target } from './target.ts';

const DEGREES_PER_HOUR = 15;

/** Semicolons part values that have a decimal comma. Blanks alone part plain numbers. */
function partsOf(text: string): string[] {
  const separator = [';', ','].find((each) => text.includes(each)) ?? /\s+(?=[-+−\d])/;
  return text
    .trim()
    .split(separator)
    .map((part) => part.trim());
}

/** "35.3386, -116.8737, 960" or "35°20'19\"N, 116°52'25\"W, 960 m". Without letters, north and east are positive. */
export function readSite(text: string): Site {
  const [first = '', second = '', height = '0', ...more] = partsOf(text);
  const angles = [parseAngle(first), parseAngle(second)];
  const isSwapped = angles[0]?.axis === 'longitude' && angles[1]?.axis === 'latitude';
  const [latitude, longitude] = isSwapped ? angles.reverse() : angles;
  if (
    !latitude ||
    !longitude ||
    latitude.axis === 'longitude' ||
    longitude.axis === 'latitude' ||
    more.length > 0
  )
    throw new InputError(
      expected('a latitude, an east longitude and a height, as in 35.34,-116.87,960', text),
    );
  try {
    return parseWith(siteSchema, {
      latitudeDeg: latitude.degrees,
      longitudeDeg: longitude.degrees,
      heightM: height,
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = error.issues;
    throw new InputError(`has a ${path.replace(/Deg$|M$/, '')} that ${message}`);
  }
}

/** "12:30:49.4" and "12h30m49.4s" are in hours, as astronomers write them. A plain number is in degrees. */
export function readRightAscension(text: string): number | undefined {
  const inHours = /h|^[^°d]*\d[: ]\s*\d/i.test(text);
  const angle = parseAngle(text.replace(/h/i, 'd'));
  return angle && !angle.axis ? angle.degrees * (inHours ? DEGREES_PER_HOUR : 1) : undefined;
}

/** A body by its name, or "RA, Dec" of J2000. Undefined if the text is neither. */
export function readNamedTarget(text: string): Target | undefined {
  const name = text.trim().toLowerCase().replace(/^the /, '');
  if (Object.hasOwn(BODIES, name)) return { kind: 'body', name: name as BodyName };
  const [first, second = '', ...more] = partsOf(text);
  const [rightAscensionDeg, declinationDeg] = [readRightAscension(first), parseAngle(second)?.degrees];
  if (rightAscensionDeg === undefined || declinationDeg === undefined || more.length > 0) return undefined;
  return parseWith(fixedSchema, { kind: 'fixed', rightAscensionDeg, declinationDeg });
}
