import { z } from 'zod';
import { showValue } from '../../../base/show-value.ts';
import { contentRows } from '../../../base/tables/comments.ts';
import { numberCell, parseNumber } from '../../../base/tables/numbers.ts';
import { badLine, belowTitles, type Row } from '../../../base/tables/rows.ts';
import { splitDelimited, splitOnBlanks } from '../../../base/tables/split-text.ts';
import type { Site } from '../../geodesy.ts';
import { siteSchema } from '../../named-layout.ts';
import type { Frame } from '../options.ts';
import { makeSource, type Source, type TextFile } from '../source.ts';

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

/** CASA: `# key=value` headers, then `x y z diameter [pad [antenna]]`. */
export function readCasa({ lines }: TextFile): Source | undefined {
  const matches = lines.map((line) => SETTING.exec(line)).filter((match) => match !== null);
  const settings = new Map(
    matches.map(([, key, value]) => [key.toLowerCase(), value.replace(/[\s;,]+$/, '').trim()]),
  );
  if (!settings.has('coordsys') && !settings.has('observatory')) return undefined;

  const body = belowTitles(contentRows(lines, splitRow));
  const rows = body.rows.map((row) => {
    const [x, y, up, diameter, pad, antenna] = row.cells;
    if (up === undefined)
      throw badLine(row.line, 'a CASA row needs x, y, z and a diameter, parted by blanks');
    const { name = antenna ?? pad ?? '', gain, noDiameter } = extrasAbove(lines, row);
    return {
      line: row.line,
      cells: [x, y, up, noDiameter ? '' : (diameter ?? ''), name, gain === undefined ? '' : numberCell(gain)],
    };
  });
  const hasGains = rows.some(({ cells }) => cells[5]);
  const source = makeSource({
    format: 'CASA configuration',
    rows: hasGains ? rows : rows.map(({ line, cells }) => ({ line, cells: cells.slice(0, 5) })),
    roles: ['x', 'y', 'z', 'diameter', 'name', ...(hasGains ? ['gain' as const] : [])],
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
