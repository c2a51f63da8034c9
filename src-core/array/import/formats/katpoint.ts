import { InputError } from '../../../base/errors.ts';
import { expected } from '../../../base/show-value.ts';
import { contentRows } from '../../../base/tables/comments.ts';
import { isValue, numberCell, parseAngle, parseNumber } from '../../../base/tables/numbers.ts';
import { belowTitles, mostly, readRows, type Row } from '../../../base/tables/rows.ts';
import { splitDelimited } from '../../../base/tables/split-text.ts';
import { LocalFrame } from '../../geodesy.ts';
import { siteSchema, type Site } from '../../../scenario/site.ts';
import { makeSource, type Source, type TextFile } from '../source.ts';

const SAMPLE_LINES = 50;

function isDescription({ cells }: Row, needsDelays: boolean): boolean {
  const [, latitude = '', longitude = '', height = '', , delays = ''] = cells;
  const hasDelays = /^[-+\d.e]+(\s+[-+\d.e]+)+$/i.test(delays);
  const onlyColons = [latitude, longitude].every((cell) => cell.includes(':') && /^[-+\d:.]+$/.test(cell));
  return (
    cells.length >= 5 &&
    [latitude, longitude, height].every(isValue) &&
    (hasDelays || (onlyColons && !needsDelays))
  );
}

function readDescription({ line, cells }: Row): Row & { reference: Site } {
  const [name, latitude = '', longitude = '', height = '', diameter = '', delays = ''] = cells;
  const reference = siteSchema.safeParse({
    latitudeDeg: parseAngle(latitude)?.degrees,
    longitudeDeg: parseAngle(longitude)?.degrees,
    heightM: parseNumber(height) ?? NaN,
  }).data;
  if (!reference) {
    throw new InputError(
      `the place ${expected('a latitude, a longitude and a height', cells.slice(1, 4).join(', '))}`,
    );
  }
  const offsets = delays
    .split(/\s+/)
    .filter(Boolean)
    .slice(0, 3)
    .map((cell) => parseNumber(cell) ?? NaN);
  if (offsets.some(Number.isNaN)) throw new InputError(`the delay model ${expected('numbers', delays)}`);
  const [eastM = 0, northM = 0, upM = 0] = offsets;
  const ecef = new LocalFrame(reference).ecefOf({ eastM, northM, upM });
  // katpoint writes an unknown diameter as 0.
  return {
    line,
    reference,
    cells: [name, ...ecef.map(numberCell), parseNumber(diameter) === 0 ? '' : diameter],
  };
}

/** katpoint: `name, latitude, longitude, height, diameter, delay model, …`, where the model begins east, north, up. */
export function readKatpoint({ lines }: TextFile): Source | undefined {
  const split = (some: string[], delimiter: string) =>
    belowTitles(contentRows(some, (text) => splitDelimited([text], delimiter)[0].cells));
  const delimiter = [',', ';', '\t'].find((each) => {
    const sample = split(lines.slice(0, SAMPLE_LINES), each);
    // Under a header, rows without a delay model are a table, whose columns may be in any order.
    return mostly(sample.rows, (row) => isDescription(row, sample.assumptions.length > 0));
  });
  if (!delimiter) return undefined;
  const { rows, assumptions } = split(lines, delimiter);
  const described = readRows(rows, readDescription);
  const shared = new Set(described.map(({ reference }) => JSON.stringify(reference))).size === 1;
  return makeSource({
    format: 'katpoint descriptions',
    rows: described,
    roles: ['name', 'x', 'y', 'z', 'diameter'],
    frame: 'ecef',
    site: shared ? described[0].reference : undefined,
    assumptions: [
      ...assumptions,
      "Each position is its row's latitude, longitude and height, plus the east, north and up of any delay model.",
    ],
  });
}
