// The Orbit Mean-Elements Message of CCSDS 502.0, in each of its encodings. All use the same keys.
import { InputError } from '../../base/errors.ts';
import { isObject } from '../../base/is-object.ts';
import { expected, showValue } from '../../base/show-value.ts';
import { parseNumber } from '../../base/tables/numbers.ts';
import { badLine, lineFinder, readRows, type Row } from '../../base/tables/rows.ts';
import { walkXml } from '../../base/tables/xml.ts';
import type { Elements } from '../target.ts';
import { checkElements, checkEphemerisType, fitName, type TargetFile } from './reading.ts';

type Message = Map<string, string>;
type Located = { line: number; message: Message };

const NUMBER_KEYS = {
  revolutionsPerDay: 'MEAN_MOTION',
  eccentricity: 'ECCENTRICITY',
  inclinationDeg: 'INCLINATION',
  ascendingNodeDeg: 'RA_OF_ASC_NODE',
  perigeeDeg: 'ARG_OF_PERICENTER',
  meanAnomalyDeg: 'MEAN_ANOMALY',
  bstar: 'BSTAR',
};

const TITLES = { ...NUMBER_KEYS, epochUtc: 'EPOCH', catalogNumber: 'NORAD_CAT_ID' };

/** What SGP4 takes for granted. A message may leave these out, but may not say otherwise. */
const GIVENS: [key: string, allowed: RegExp, words: string][] = [
  ['MEAN_ELEMENT_THEORY', /^(SGP\/)?S[GD]P4$|^SGP4\/SDP4$|^TLE$/i, 'SGP4'],
  ['CENTER_NAME', /^EARTH$/i, 'EARTH'],
  ['REF_FRAME', /^TEME/i, 'TEME'],
  ['TIME_SYSTEM', /^UTC$/i, 'UTC'],
];

const keyOf = (title: string) => title.trim().toUpperCase().replace(/[ -]/g, '_');

export const isOmmHeader = (cells: readonly string[]) => cells.some((cell) => keyOf(cell) === 'MEAN_MOTION');

function elementsOf(message: Message): Elements {
  const value = (key: string) => message.get(key)?.trim() || undefined;
  for (const [key, allowed, words] of GIVENS)
    if (!allowed.test(value(key) ?? words)) throw new InputError(`${key} ${expected(words, value(key))}`);
  checkEphemerisType(value('EPHEMERIS_TYPE'));
  const numberAt = (key: string) => {
    const [, digits = '', unit] = /^([^[]*)(?:\[(.*)\])?$/s.exec(value(key) ?? '') ?? [];
    if (unit && /rad/i.test(unit) && key !== 'BSTAR')
      throw new InputError(`${key} must be in degrees, not ${showValue(unit)}`);
    // No element is large enough to have its thousands set off, so a comma is a decimal mark.
    const number = parseNumber(digits.trim().replace(',', '.'));
    if (number === undefined) throw new InputError(`${key} ${expected('a number', value(key))}`);
    return number;
  };
  const catalog = value('NORAD_CAT_ID') ?? '';
  const values = {
    ...Object.fromEntries(Object.entries(NUMBER_KEYS).map(([field, key]) => [field, numberAt(key)])),
    name: fitName(value('OBJECT_NAME') ?? value('OBJECT_ID') ?? `Satellite ${catalog}`),
    ...(/^\d+(\.0*)?$/.test(catalog) && { catalogNumber: Number(catalog) }),
    epochUtc: value('EPOCH'),
  };
  return checkElements(values, TITLES);
}

function fileOf(encoding: string, targets: Elements[]): TargetFile {
  if (targets.length === 0) throw new InputError(`the OMM in ${encoding} holds no elements`);
  return { format: `OMM in ${encoding}`, targets, assumptions: [], warnings: [] };
}

const readAll = (encoding: string, messages: Located[]) =>
  fileOf(
    encoding,
    readRows(messages, ({ message }) => elementsOf(message)),
  );

const objectsIn = (json: unknown) => (Array.isArray(json) ? json : [json]);

export const isOmmJson = (json: unknown) =>
  objectsIn(json).some((each) => isObject(each) && isOmmHeader(Object.keys(each)));

export function readOmmJson(json: unknown): TargetFile {
  const targets = objectsIn(json).map((object, k) => {
    const entries = Object.entries(isObject(object) ? object : {});
    const texts = entries.map(
      ([key, value]) => [keyOf(key), typeof value === 'object' ? '' : String(value)] as const,
    );
    try {
      return elementsOf(new Map(texts));
    } catch (error) {
      throw error instanceof InputError ? new InputError(`object ${k + 1}: ${error.message}`) : error;
    }
  });
  return fileOf('JSON', targets);
}

export function readOmmTable(header: Row, rows: Row[]): TargetFile {
  const keys = header.cells.map(keyOf);
  const messages = rows.map(({ line, cells }) => {
    if (cells.slice(keys.length).some(Boolean))
      throw badLine(line, 'the row has more cells than there are titles');
    return { line, message: new Map(keys.map((key, k) => [key, cells[k] ?? ''])) };
  });
  return readAll('CSV', messages);
}

/** Lines of KEY = value. A key that comes again begins the next message. */
export function readOmmKvn(lines: readonly string[]): TargetFile {
  const messages: Located[] = [];
  lines.forEach((text, k) => {
    const [, key, value] = /^(\w+)\s*=(.*)$/.exec(text.trim()) ?? [];
    if (!key || keyOf(key) === 'COMMENT') return;
    if (messages.at(-1)?.message.has(keyOf(key)) ?? true) messages.push({ line: k + 1, message: new Map() });
    messages[messages.length - 1].message.set(keyOf(key), value);
  });
  return readAll('KVN', messages);
}

/** One message for each `segment`, under `omm` or `ndm`. */
export function readOmmXml(xml: string): TargetFile {
  const lineAt = lineFinder(xml);
  const messages: Located[] = [];
  walkXml(xml, {
    open: (tag, _, offset) =>
      tag === 'segment' && messages.push({ line: lineAt(offset), message: new Map() }),
    text(text, tags) {
      const [message, key] = [messages.at(-1)?.message, keyOf(tags.at(-1) ?? '')];
      if (tags.includes('segment')) message?.set(key, (message.get(key) ?? '') + text);
    },
    close(tag, implied) {
      if (implied)
        throw new InputError(`the XML is damaged or cut short: the tag ${showValue(tag)} is not closed`);
    },
  });
  return readAll('XML', messages);
}
