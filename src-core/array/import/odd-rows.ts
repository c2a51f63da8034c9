import { showValue } from '../../base/show-value.ts';
import { isValue } from '../../base/tables/numbers.ts';
import { commonest, listSome, looksLikeData, mostly, type Row } from '../../base/tables/rows.ts';

/** Words that open a line of settings, and are no antenna's name. */
const SETTING =
  /^(wave ?lengths?|lambda|freq(uency|uencies|s)?|band(width)?|diam(eter)?s?|lat(itude)?|lon(g|gitude)?|lat_?lon|altitude|elevation|azimuth|height|dec(lination)?|hour_?angle|epoch|date|time|version|units?|scale|count|n_?ant(enna)?s?|tsys|sefd|efficiency|cofa)([\s_:=([]|$)/i;

/** Words for the array's origin, though an antenna too may be called so. */
const PLACE = /^(origin|site|cent(er|re|roid)|ref(erence)?|location|observatory)([\s_:=([]|$)/i;

/** Words with which a file marks each row that is an antenna. */
const ANTENNA_TAG = /^(ant(enna)?|station|dish|pad|element|tel(escope)?|pos(ition)?)[:=]?$/i;

const TOTALS = /^(totals?|sum|mean|average):?$/i;
const KEYWORD = /^\p{L}[\p{L}_ ]{2,}[:=]?$/u;

const labelOf = ({ cells }: Row) => cells.find(Boolean) ?? '';

/** A label without its number, so that P1 and P2 are alike, and so are all numbers. */
const stemOf = (row: Row) => (isValue(labelOf(row)) ? '' : labelOf(row).replace(/[\d\s_-]+$/, ''));

const valuesIn = ({ cells }: Row) => cells.filter(isValue).length;

/** Such as `line 2 ("WAVELENGTH 0.01 0.03")`. */
function quoteRows(rows: readonly Row[]): string {
  return listSome(
    rows.map(({ line, cells }) => `line ${line} (${showValue(cells.filter(Boolean).join(' '))})`),
  );
}

/**
 * Tells the rows that are not antennas from those that are: settings, rows without the others' tag, and odd rows
 * at either end. A row that is merely damaged stays, so that it is refused with its cause.
 */
function findOddRows(rows: readonly Row[], headed: boolean): Row[] {
  const data = rows.filter((row) => looksLikeData(row) && (headed || !SETTING.test(labelOf(row))));
  if (data.length < 2)
    return data.length === 1 && !headed ? rows.filter((row) => SETTING.test(labelOf(row))) : [];
  const usualValues = commonest(data.map(valuesIn).sort((a, b) => b - a));
  const named = !mostly(data, (row) => isValue(labelOf(row)));
  const usualStem = commonest(data.map(stemOf));
  const tag = commonest(data.map(labelOf)) ?? '';
  const tagged = data.filter((row) => labelOf(row) === tag);
  const hasTags = !headed && named && tagged.length > 1 && KEYWORD.test(tag);
  const isUsual = (row: Row) => valuesIn(row) === usualValues && isValue(labelOf(row)) !== named;
  const usual = data.filter(isUsual);
  const numbered = named && usual.length > 1 && usual.every((row) => /\d/.test(labelOf(row)));
  const [first, last] = [usual.at(0)?.line ?? 0, usual.at(-1)?.line ?? Infinity];

  return rows.filter((row) => {
    const label = labelOf(row);
    const isShort = valuesIn(row) < Math.min(usualValues ?? 0, 3);
    // "Lon" and "Dec" may be the codes of stations, where the others have such codes too.
    const mayBeName = headed ? !isShort : isUsual(row) && label.length <= 3 && !hasTags && !numbered;
    if (SETTING.test(label)) return !mayBeName;
    if (headed && looksLikeData(row)) return false;
    if (
      !headed &&
      numbered &&
      isShort &&
      looksLikeData(row) &&
      KEYWORD.test(label) &&
      stemOf(row) !== usualStem
    )
      return true;
    if (hasTags && label !== tag && KEYWORD.test(label) && !ANTENNA_TAG.test(label)) {
      if (ANTENNA_TAG.test(tag) || PLACE.test(label)) return valuesIn(row) > 0 || row.line > first;
    }
    if (isUsual(row) || (named && stemOf(row) === usualStem)) return false;
    if (row.line > last && valuesIn(row) === 0) return /^(end|eof)|\S \S/i.test(row.cells.join(' ').trim());
    if (headed || !looksLikeData(row) || (row.line > first && row.line < last)) return false;
    const labelled = !isValue(label);
    if (labelled !== named) return !labelled || /^\p{L}{3}/u.test(label);
    if (labelled) return PLACE.test(label) || /[:=]/.test(row.cells.slice(0, 2).join());
    // Such as the number of antennas, or the site's latitude and longitude, above rows of three coordinates.
    return (
      row.line < first &&
      usual.length > 2 &&
      usual.length === data.length - 1 &&
      valuesIn(row) < valuesIn(usual[0])
    );
  });
}

/** A warning for titles that give the dishes' size, such as "diameter = 12", which is not applied. */
export function noteStatedDiameters(titles: readonly Row[]): string[] {
  const stated = titles.filter(({ cells }) => /^(dish[ _])?diam\D*\d/i.test(cells.join(' ')));
  return stated.length > 0
    ? [`A diameter above the table was not given to the antennas: ${quoteRows(stated)}.`]
    : [];
}

/** The rows that may be antennas, and warnings that name the rest. */
export function withoutOddRows(rows: readonly Row[], headed: boolean): { rows: Row[]; warnings: string[] } {
  const odd = new Set(findOddRows(rows, headed));
  const kept = rows.filter((row) => !odd.has(row));
  const warnings = odd.size > 0 ? [`Left out, as unlike the antennas' rows: ${quoteRows([...odd])}.`] : [];
  const last = kept[kept.length - 1];
  if (kept.length > 2 && TOTALS.test(labelOf(last))) {
    kept.pop();
    warnings.push(`Left out as a row of totals: line ${last.line}.`);
  }
  // A word among numbered names, at the head of a file with no header, may be a setting that is not known here.
  const [head, ...rest] = kept.filter(looksLikeData);
  const numbered =
    rest.length > 1 && rest.every((row) => stemOf(row) !== '' && stemOf(row) === stemOf(rest[0]));
  if (!headed && numbered && KEYWORD.test(labelOf(head)) && stemOf(head) !== stemOf(rest[0])) {
    warnings.push(`Read as an antenna, though its name is unlike the others: ${quoteRows([head])}.`);
  }
  return { rows: kept, warnings };
}
