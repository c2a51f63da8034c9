import type { Site } from '../../scenario/site.ts';
import { centroid, extent, median, type Position } from '../geometry.ts';
import { describeSpan, EARTH_AXES, heightSpanM, isOnEarth } from './earth-axes.ts';
import { frameNamedBy } from './headings.ts';
import type { Frame, Role } from './options.ts';
import { ask, type Remarks } from './source.ts';

/** The middle antenna on each axis, which one wild row cannot move. */
export function typicalOf(numbers: readonly Position[]): Position {
  const middle = (axis: keyof Position) => median(numbers.map((each) => each[axis]));
  return { eastM: middle('eastM'), northM: middle('northM'), upM: middle('upM') };
}

export function looksLikeUtm({ eastM, northM, upM }: Position): boolean {
  const inZone = (easting: number, northing: number) =>
    easting > 1e5 && easting < 9e5 && northing > 0 && northing < 1e7;
  return Math.abs(upM) < 9000 && (inZone(eastM, northM) || inZone(northM, eastM));
}

/** Small numbers that differ by too little to be metres between dishes. */
export function looksLikeDegrees(numbers: readonly Position[]): boolean {
  const { eastM, northM } = typicalOf(numbers);
  const [smaller, larger] = [Math.abs(eastM), Math.abs(northM)].sort((a, b) => a - b);
  const spread = Math.max(extent(numbers, 'eastM').spanM, extent(numbers, 'northM').spanM);
  const fineAndFractional =
    numbers.every((each) => !Number.isInteger(each.eastM * 100) || !Number.isInteger(each.northM * 100)) &&
    spread < 20;
  return smaller <= 90 && larger <= 360 && larger > spread && (spread < 2 || fineAndFractional);
}

/** Level ground is flat along the third axis only in a local frame; along Earth-centred axes it slopes. */
function isLevel(numbers: readonly Position[]): boolean {
  const centre = centroid(numbers);
  const moment = (a: keyof Position, b: keyof Position) =>
    numbers.reduce((sum, each) => sum + (each[a] - centre[a]) * (each[b] - centre[b]), 0);
  const [xx, yy, xy] = [moment('eastM', 'eastM'), moment('northM', 'northM'), moment('eastM', 'northM')];
  const narrowest = (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy);
  return extent(numbers, 'upM').spanM === 0 || moment('upM', 'upM') < 0.01 * narrowest;
}

interface Evidence {
  roles: readonly Role[];
  /** The headings of the coordinates. */
  headings: readonly string[];
  /** The three coordinates of each row, whatever their frame. */
  numbers: readonly Position[];
  site?: Site;
}

/** The frame of a file that does not state one. Throws a question where more than one would make sense. */
export function chooseFrame({ roles, headings, numbers, site }: Evidence, remarks: Remarks): Frame {
  const typical = typicalOf(numbers);
  const named = frameNamedBy(headings);
  if (named) return named;
  if (roles.includes('east')) {
    return looksLikeUtm(typical) && headings.some((heading) => /easting/i.test(heading)) ? 'utm' : 'enu';
  }
  const question = (numbersAre: string, choices: string) =>
    ask(
      'frame',
      `is needed: the file does not name its frame, and the numbers ${numbersAre}. Choose ${choices}`,
    );
  if (looksLikeUtm(typical)) throw question('look like UTM', 'utm, with the zone, or enu for local metres');
  const xyz = [typical.eastM, typical.northM, typical.upM];
  if (isOnEarth(xyz) || numbers.every(({ eastM, northM, upM }) => isOnEarth([eastM, northM, upM]))) {
    remarks.assumptions.push("The coordinates lie on the Earth's surface, so they are Earth-centred.");
    return 'ecef';
  }
  if (isOnEarth(xyz.map((value) => value * 1000))) {
    throw question('could be Earth-centred kilometres', 'ecef, with the unit km, or enu for local metres');
  }
  if (looksLikeDegrees(numbers)) throw question('could be degrees or metres', 'latlon or enu');
  if (!isLevel(numbers) || headings.some((heading) => /ecef|itrf/i.test(heading))) {
    const spans =
      site &&
      (['enu', ...EARTH_AXES] as const).map(
        (frame) => `${describeSpan(heightSpanM(numbers, frame, site))} in ${frame}`,
      );
    throw question(
      'could be local, or along Earth-centred axes',
      `enu (east, north, up), or with the site ecef-relative (X toward Greenwich) or ecef-rotated (X in the site's meridian)${spans ? `. The heights would span ${spans.join(', ')}` : ''}`,
    );
  }
  remarks.warnings.push(
    'The file does not name its frame. Its antennas lie level, so x was taken as east and y as north; set the frame to confirm it.',
  );
  return 'enu';
}
