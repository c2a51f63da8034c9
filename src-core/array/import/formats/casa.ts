import { z } from 'zod';
import { showValue } from '../../../base/show-value.ts';
import { contentRows } from '../../../base/tables/comments.ts';
import { numberCell, parseNumber } from '../../../base/tables/numbers.ts';
import { badLine, belowTitles, mostly, widthOf, type Row } from '../../../base/tables/rows.ts';
import { splitDelimited, splitOnBlanks } from '../../../base/tables/split-text.ts';
import { siteSchema, type Site } from '../../../scenario/site.ts';
import { MOUNT } from '../guess-roles.ts';
import { FIGURE_ROLES, MAX_COLUMNS, type Frame, type Role } from '../options.ts';
import { makeSource, proseAround, type Source, type TextFile } from '../source.ts';

const FRAME_OF = new Map<string, Frame>([
  ['XYZ', 'ecef'],
  ['LOC', 'enu'],
  ['UTM', 'utm'],
]);

const SETTING = /^\s*#\s*(\w+)\s*=(.*)$/;

/** What an export could not put in a row, as JSON in a `# phaseup1=` comment on the line above. */
const extrasSchema = z.object({
  name: z.string().optional(),
  gain: z.number().optional(),
  gainDbi: z.number().optional(),
  noiseK: z.number().optional(),
  noDiameter: z.boolean().optional(),
});

export type CasaExtras = z.output<typeof extrasSchema>;

function extrasAbove(lines: readonly string[], { line }: Row): CasaExtras {
  const [, key, json] = SETTING.exec(lines[line - 2] ?? '') ?? [];
  try {
    return key === 'phaseup1' ? extrasSchema.parse(JSON.parse(json)) : {};
  } catch {
    throw badLine(line - 1, 'the phaseup1 comment is damaged; mend it or delete it');
  }
}

function siteOf(settings: Map<string, string>): Site | undefined {
  const [longitudeDeg, latitudeDeg, heightM] = `${settings.get('cofa')},${settings.get('cofa_height') ?? ''}`
    .split(/[\s,]+/)
    .map((cell) => parseNumber(cell));
  return siteSchema.safeParse({ latitudeDeg, longitudeDeg, heightM }).data;
}

/** CASA parts cells by blanks, but a spreadsheet may have saved the file with semicolons or commas. */
function splitRow(text: string): string[] {
  const tries = [';', ',']
    .filter((mark) => text.includes(mark))
    .map((mark) => splitDelimited([text], mark)[0].cells);
  return (
    tries.find((cells) => cells.length > 2 && cells.slice(0, 3).every((cell) => /^\S+$/.test(cell))) ??
    splitOnBlanks(text)
  );
}

/** Where a row has its pad. The antenna's own name may follow. */
const PAD = 4;

/** The antenna's name if the file has one, else the pad's. Many files have the mount or a remark there instead. */
function nameColumn(rows: readonly Row[]): number | undefined {
  const isMount = (k: number) => mostly(rows, ({ cells }) => MOUNT.test(cells[k] ?? ''));
  const kinds = (k: number) => new Set(rows.map(({ cells }) => cells[k])).size;
  const isMeasure = mostly(rows, ({ cells }) => /^[-+]?\d*\.\d/.test(cells[PAD + 1] ?? ''));
  const isRemark = rows.some((row) => widthOf(row) !== widthOf(rows[0]) && widthOf(row) > PAD + 2);
  const named =
    mostly(rows, ({ cells }) => Boolean(cells[PAD + 1])) && !isMount(PAD + 1) && !isMeasure && !isRemark;
  const numbered = (k: number) => rows.every(({ cells }) => /\d/.test(cells[k] ?? ''));
  const isWord = numbered(PAD) && !rows.some(({ cells }) => /\d/.test(cells[PAD + 1] ?? ''));
  if (named && !isWord && kinds(PAD + 1) >= kinds(PAD)) return PAD + 1;
  return isMount(PAD) ? undefined : PAD;
}

/** CASA: `# key=value` headers, then `x y z diameter [pad [antenna]]`. */
export function readCasa({ lines }: TextFile): Source | undefined {
  const matches = lines.map((line) => SETTING.exec(line)).filter((match) => match !== null);
  const settings = new Map(
    matches.map(([, key, value]) => [key.toLowerCase(), value.replace(/[\s;,]+$/, '').trim()]),
  );
  if (!settings.has('coordsys') && !settings.has('observatory')) return undefined;

  const body = belowTitles(contentRows(lines, splitRow));
  const short = body.rows.find(({ cells }) => cells.length < 3);
  if (short) throw badLine(short.line, 'a CASA row needs x, y, z and a diameter, parted by blanks');
  const nameAt = nameColumn(body.rows);
  const extras = body.rows.map((row) => extrasAbove(lines, row));
  const figures = FIGURE_ROLES.filter((role) => extras.some((extra) => extra[role] !== undefined));
  const widest = body.rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  const others = [...Array(Math.min(widest, MAX_COLUMNS)).keys()].filter((k) => k >= PAD && k !== nameAt);
  const rows = body.rows.map(({ line, cells }, k) => {
    const [x, y, up, diameter = ''] = cells;
    const own = nameAt === undefined ? '' : (cells[nameAt] ?? cells[PAD] ?? '');
    const { name = own, noDiameter } = extras[k];
    const added = figures
      .map((role) => extras[k][role])
      .map((value) => (value === undefined ? '' : numberCell(value)));
    return {
      line,
      cells: [x, y, up, noDiameter ? '' : diameter, name, ...added, ...others.map((at) => cells[at] ?? '')],
    };
  });
  const source = makeSource({
    format: 'CASA configuration',
    rows,
    roles: ['x', 'y', 'z', 'diameter', 'name', ...figures, ...others.map((): Role => 'skip')],
    headings:
      others.length > 0
        ? [...Array<string>(5 + figures.length).fill(''), ...others.map((k) => `field ${k + 1}`)]
        : [],
    prose: proseAround(rows, lines).filter(({ text }) => !/^\s*#\s*(phaseup1|observatory)\s*=/.test(text)),
    frame: FRAME_OF.get(settings.get('coordsys')?.slice(0, 3).toUpperCase() ?? ''),
    site: siteOf(settings),
    zone: settings.has('zone')
      ? `${settings.get('zone')}${settings.get('hemisphere')?.charAt(0) ?? ''}`
      : undefined,
    datum: settings.get('datum'),
    semicolons: body.rows.some(({ line }) => lines[line - 1].includes(';')),
    assumptions: body.assumptions,
  });
  if (settings.has('cofa') && !source.site) {
    source.warnings.push(
      `COFA=${showValue(settings.get('cofa'))} is not a longitude and a latitude, and was ignored.`,
    );
  }
  if (settings.has('coordsys') && !source.frame) {
    source.warnings.push(
      `coordsys=${showValue(settings.get('coordsys'))} is not XYZ, LOC or UTM, and was ignored.`,
    );
  }
  return source;
}
