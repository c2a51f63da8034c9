import { InputError } from '../../base/errors.ts';
import { listLines, readRows, widthOf, type Row } from '../../base/tables/rows.ts';
import { antennaSchema, type Antenna } from '../../scenario/layout.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { formatLength, formatQuantity } from '../../units/format.ts';
import type { Site } from '../../scenario/site.ts';
import { median } from '../geometry.ts';
import { chooseFrame } from './choose-frame.ts';
import { accountForColumns, nameRows, pickStations, settleRoles } from './columns.ts';
import { PAIRS, scaleOf, THIRD_AXES } from './headings.ts';
import { localise } from './localise.ts';
import { FIGURE_ROLES, type Frame, type ImportOptions, type Role } from './options.ts';
import { gainsLikeDecibels, plausibilityWarnings } from './plausibility.ts';
import { ask, type Remarks, type Source } from './source.ts';
import { valueReader } from './values.ts';

/** Its warnings are about the reading; `layoutWarnings` adds those about the array. */
export interface ImportedLayout extends Remarks {
  format: string;
  frame: Frame;
  columns: Role[];
  /** The origin of east, north and up; null if the file does not place it. */
  site: Site | null;
  antennas: Antenna[];
}

/** The height for rows that give none: 0 would sink them far below their neighbours. */
function fillHeight(
  rows: readonly Row[],
  heights: readonly (number | undefined)[],
  groundM: number,
  remarks: Remarks,
): number {
  const known = heights.filter((height) => height !== undefined);
  if (known.length === 0) {
    remarks.assumptions.push(`The file has no heights; all are taken as ${formatLength(groundM)}.`);
    return groundM;
  }
  const missing = rows.filter((_, k) => heights[k] === undefined);
  if (missing.length > 0) {
    remarks.warnings.push(
      `No height on ${listLines(missing)}; the median of the others, ${formatQuantity(median(known), 'm', 7)}, is used.`,
    );
  }
  return median(known);
}

function checkAntenna(antenna: Antenna): Antenna {
  const [issue] = antennaSchema.safeParse(antenna).error?.issues ?? [];
  if (issue) throw new InputError(`${String(issue.path[0]).replace(/M$/, '')} ${issue.message}`);
  return antenna;
}

/** Turns a file's rows into antennas. Throws an InputError: a bad row, or a question whose path is an option. */
export function interpret(source: Source, options: ImportOptions): ImportedLayout {
  const roles = settleRoles(source, options);
  const columns = accountForColumns(roles, source, options);
  const remarks = {
    assumptions: [...source.assumptions, ...columns.assumptions],
    warnings: [...source.warnings, ...columns.warnings],
  };
  const rows = pickStations(nameRows(source.rows, roles), options.stations);
  if (rows.length === 0) throw new InputError('no antennas found');
  if (rows.length > LIMITS.antennas)
    throw new InputError(`the file has ${rows.length} antennas; the limit is ${LIMITS.antennas}`);

  const pair = PAIRS.find(([first]) => roles.includes(first)) ?? PAIRS[0];
  const third = THIRD_AXES.find((role) => roles.includes(role)) ?? 'up';
  const stated = roles.includes('latitude')
    ? 'latlon'
    : (options.frame ?? (source.frame === 'latlon' ? undefined : source.frame));
  const read = valueReader(source, roles, options, remarks);
  const values = readRows(rows, (row) => {
    if (widthOf(row) > roles.length)
      throw new InputError(`has ${widthOf(row)} values, where ${roles.length} are expected`);
    const [eastM, northM] = pair.map((role) => {
      const value = read(row, role);
      if (value === undefined) throw new InputError(`${role} is missing`);
      return value;
    });
    return {
      eastM,
      northM,
      upM: read(row, third),
      sizes: {
        diameterM: read(row, 'diameter'),
        ...Object.fromEntries(FIGURE_ROLES.map((role) => [role, read(row, role)])),
      },
    };
  });

  const groundM = stated === 'latlon' || stated === 'utm' ? ((options.site ?? source.site)?.heightM ?? 0) : 0;
  const heightM = fillHeight(
    rows,
    values.map(({ upM }) => upM),
    groundM,
    remarks,
  );
  const numbers = values.map(({ eastM, northM, upM = heightM }) => ({ eastM, northM, upM }));
  const headings = [...pair, third].map((role) => source.headings[roles.indexOf(role as Role)] ?? '');
  const frame =
    stated ?? chooseFrame({ roles, headings, numbers, site: options.site ?? source.site }, remarks);
  if (frame.startsWith('ecef')) {
    if (!roles.includes(third)) throw ask('frame', `cannot be ${frame} with only two coordinates`);
    const flat = rows.filter((_, k) => values[k].upM === undefined);
    if (flat.length > 0)
      throw new InputError(`${listLines(flat)}: z is missing, and an Earth-centred position needs it`);
  }

  const { positions, site } = localise(numbers, frame, source, options, remarks);
  const antennas = readRows(rows, (_, k) => {
    const sizes = Object.fromEntries(
      Object.entries(values[k].sizes).filter(([, value]) => value !== undefined),
    );
    return checkAntenna({ name: rows[k].name, ...positions[k], ...sizes });
  });
  const lines = rows.map(({ line }) => line);
  remarks.warnings.push(...plausibilityWarnings({ antennas, lines, frame, site }));
  if (!scaleOf(source.headings[roles.indexOf('gain')]).decibels)
    remarks.warnings.push(...gainsLikeDecibels(antennas));
  return { format: source.format, frame, columns: roles, site, antennas, ...remarks };
}
