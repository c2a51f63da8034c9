import { decodeText } from '../../../base/decode-text.ts';
import { InputError } from '../../../base/errors.ts';
import { showValue } from '../../../base/show-value.ts';
import { lineFinder, tooManyRows } from '../../../base/tables/rows.ts';
import { unpack } from '../../../base/tables/unpack.ts';
import { walkXml } from '../../../base/tables/xml.ts';
import { LAYOUT_LIMITS, type Source } from '../source.ts';
import { placesSource, type Place } from './places.ts';

const SHAPES = ['LineString', 'Polygon', 'Model', 'Track', 'NetworkLink'];

/** KML: each Point of a Placemark, with the Placemark's name and extended data. */
export function readKml(xml: string): Source {
  const lineAt = lineFinder(xml);
  const [places, shapes]: [Place[], { line: number }[]] = [[], []];
  let properties = new Map<string, string>();
  let [key, text] = ['', ''];
  let [around, aboveGround]: [readonly string[], boolean] = [[], false];
  walkXml(xml, {
    open(tag, attributes, offset) {
      text = '';
      around = [];
      if (tag === 'Placemark') properties = new Map();
      if (tag === 'Data' || tag === 'SimpleData') key = attributes.name ?? '';
      if (SHAPES.includes(tag)) shapes.push({ line: lineAt(offset) });
      if (tag !== 'Point') return;
      const line = lineAt(offset);
      if (places.push({ line, coordinates: [], properties }) > LAYOUT_LIMITS.rows)
        throw tooManyRows(LAYOUT_LIMITS);
    },
    text(piece, tags) {
      text += piece;
      around = tags.slice(-2);
    },
    close(tag, implied) {
      if (implied) throw new InputError(`the KML is damaged or cut short: ${showValue(tag)} is not closed`);
      const path = around.join('/');
      if (path === 'Placemark/name') properties.set('name', text.trim());
      if ((path === 'Data/value' || tag === 'SimpleData') && !properties.has(key))
        properties.set(key, text.trim());
      if (path === 'Point/altitudeMode') aboveGround ||= text.trim().startsWith('relative');
      if (path === 'Point/coordinates')
        places[places.length - 1].coordinates = text.split(',', 5).map((cell) => cell.trim());
      around = [];
    },
  });
  const source = placesSource('KML', places, shapes);
  if (aboveGround)
    source.warnings.push("Heights count from the ground, so the ground's own slope is missing.");
  return source;
}

/** The KML in a .kmz archive. Undefined for any other archive. */
export function kmlOfArchive(bytes: Uint8Array): string | undefined {
  const parts = unpack(bytes, /\.kml$/);
  const part = parts?.get('doc.kml') ?? parts?.values().next().value;
  return part && decodeText(part);
}
