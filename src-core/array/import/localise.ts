import { ecefOfSite, LocalFrame, meanEcef, siteOfEcef, type Ecef } from '../geodesy.ts';
import { describeSite, type Site } from '../../scenario/site.ts';
import type { Position } from '../geometry.ts';
import { typicalOf } from './choose-frame.ts';
import { flatterFrameWarnings, fromEarthAxes } from './earth-axes.ts';
import type { Frame, ImportOptions } from './options.ts';
import { ask, type Remarks, type Source } from './source.ts';
import { utmConverter, zoneOf } from './utm.ts';

export interface Localised {
  positions: Position[];
  /** The origin, where it is known. */
  site: Site | null;
}

const asEcef = ({ eastM, northM, upM }: Position): Ecef => [eastM, northM, upM];

/** Rounds off the noise of a conversion, far below what any survey resolves. */
function toMicrometre({ eastM, northM, upM }: Position): Position {
  const round = (metres: number) => Math.round(metres * 1e6) / 1e6 + 0;
  return { eastM: round(eastM), northM: round(northM), upM: round(upM) };
}

function utmToEcef(
  numbers: readonly Position[],
  source: Source,
  options: ImportOptions,
  remarks: Remarks,
): Ecef[] {
  const site = options.site ?? source.site;
  const zone = options.zone ?? source.zone ?? (site && zoneOf(site));
  if (!zone)
    throw ask(
      'zone',
      'is needed for UTM coordinates: the zone and the hemisphere, such as 19S. If they are local metres, set the frame to enu',
    );
  const { eastM, northM } = typicalOf(numbers);
  if (eastM < 5e4 || eastM > 9.5e5 || northM < 0 || northM > 1e7) {
    throw ask(
      'frame',
      `cannot be utm: easting ${eastM} m and northing ${northM} m lie outside any zone. Are the two swapped?`,
    );
  }
  const datum = options.datum ?? source.datum ?? 'WGS84';
  const convert = utmConverter(zone, datum);
  remarks.assumptions.push(
    `UTM zone ${zone.toUpperCase()}, datum ${datum}; grid metres and grid north are turned into true ones.`,
  );
  return numbers.map(convert);
}

/** Turns each row's three coordinates (longitude first) into east, north and up. */
export function localise(
  numbers: Position[],
  frame: Frame,
  source: Source,
  options: ImportOptions,
  remarks: Remarks,
): Localised {
  const stated = options.site ?? source.site;
  if (source.site && !options.site)
    remarks.assumptions.push(`The origin is the file's own: ${describeSite(source.site)}.`);
  if (frame === 'enu') return { positions: numbers, site: stated ?? null };
  if (frame === 'ecef-relative' || frame === 'ecef-rotated') {
    if (!stated) {
      throw ask(
        'site',
        'is needed: the offsets are along Earth-centred axes, from a site that is not in the file. Give its latitude and longitude. If they are really east, north and up, set the frame to enu',
      );
    }
    remarks.warnings.push(...flatterFrameWarnings(numbers, frame, stated));
    return { positions: fromEarthAxes(numbers, frame, stated).map(toMicrometre), site: stated };
  }
  const points =
    frame === 'utm'
      ? utmToEcef(numbers, source, options, remarks)
      : numbers.map((each) =>
          frame === 'ecef'
            ? asEcef(each)
            : ecefOfSite({ longitudeDeg: each.eastM, latitudeDeg: each.northM, heightM: each.upM }),
        );
  const site = stated ?? siteOfEcef(meanEcef(points.filter((point) => point.every(Number.isFinite))));
  if (!stated) remarks.assumptions.push(`The origin is the antennas' centroid: ${describeSite(site)}.`);
  const local = new LocalFrame(site);
  return { positions: points.map((point) => toMicrometre(local.positionOf(point))), site };
}
