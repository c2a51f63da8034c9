import { formatCsv } from '../base/csv.ts';
import type { Antenna } from '../scenario/layout.ts';
import type { CasaExtras } from './import/formats/casa.ts';
import { oneLine, type NamedLayout } from './named-layout.ts';

/** The mark makes Excel read the file as UTF-8; it is left out where plain ASCII would do. */
function toCsv({ antennas }: NamedLayout): string {
  const hasBudget = antennas.some(({ gainDbi, noiseK }) => gainDbi !== undefined || noiseK !== undefined);
  const text = formatCsv([
    [
      'name',
      'east_m',
      'north_m',
      'up_m',
      'diameter_m',
      'gain',
      ...(hasBudget ? ['gain_dbi', 'noise_k'] : []),
    ],
    ...antennas.map(({ name, eastM, northM, upM, diameterM, gain, gainDbi, noiseK }) => [
      oneLine(name),
      eastM,
      northM,
      upM,
      diameterM,
      gain,
      ...(hasBudget ? [gainDbi, noiseK] : []),
    ]),
  ]);
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

function asWord(text: string): string {
  return text.replace(/[^\w.-]+|^-/g, '_') || '_';
}

/** CASA needs a diameter and a one-word name, and has no gain or noise. What it cannot hold goes in a comment above the row. */
function casaRow({ name, eastM, northM, upM, diameterM, gain, gainDbi, noiseK }: Antenna): string[] {
  const pad = asWord(name);
  const extras: CasaExtras = {
    name: pad === name ? undefined : name,
    gain,
    gainDbi,
    noiseK,
    noDiameter: diameterM === undefined || undefined,
  };
  const json = JSON.stringify(extras).replace(
    /[^ -<>-~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return [
    ...(json === '{}' ? [] : [`# phaseup1=${json}`]),
    `${eastM} ${northM} ${upM} ${diameterM ?? 1} ${pad}`,
  ];
}

function toCasa({ name, antennas, site }: NamedLayout): string {
  const place = site
    ? [`# COFA=${site.longitudeDeg},${site.latitudeDeg}`, `# COFA_height=${site.heightM}`]
    : [];
  const header = [
    `# observatory=${asWord(name)}`,
    ...place,
    '# coordsys=LOC (local tangent plane)',
    '# x y z diam pad',
  ];
  return `${[...header, ...antennas.flatMap(casaRow)].join('\n')}\n`;
}

/** The text of a layout's file, by extension. Each reads back as the same antennas. */
export const LAYOUT_WRITERS = { csv: toCsv, cfg: toCasa };
