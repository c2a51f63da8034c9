import { listSome } from '../../base/tables/rows.ts';
import type { Antenna } from '../../scenario/layout.ts';
import { formatFixed, formatLength } from '../../units/format.ts';
import { LocalFrame, siteOfEcef } from '../geodesy.ts';
import type { Site } from '../../scenario/site.ts';
import { distanceM, extent } from '../geometry.ts';
import { looksLikeDegrees, looksLikeUtm, typicalOf } from './choose-frame.ts';
import { isOnEarth } from './earth-axes.ts';
import type { Frame } from './options.ts';
import { DISH_DBI } from '../unit-warnings.ts';

interface Subject {
  antennas: readonly Antenna[];
  /** The line of each antenna in its file. */
  lines: readonly number[];
  frame: Frame;
  site: Site | null;
}

const ORIGIN = { eastM: 0, northM: 0, upM: 0 };

function horizontalSpanM(antennas: readonly Antenna[]): number {
  return Math.hypot(extent(antennas, 'eastM').spanM, extent(antennas, 'northM').spanM);
}

function nameSome({ antennas, lines }: Subject, indices: readonly number[]): string {
  return listSome(
    indices.map((k) => `${antennas[k].name} (line ${lines[k]})`),
    4,
  );
}

/** A few antennas far beyond all the rest. Real arrays thin out gradually. */
function strays(subject: Subject): string | undefined {
  const middle = typicalOf(subject.antennas);
  const distances = subject.antennas.map((antenna) => distanceM(antenna, middle));
  const order = [...distances.keys()].sort((k, l) => distances[l] - distances[k]);
  const last = order
    .slice(0, Math.min(order.length - 2, Math.ceil(order.length / 10)))
    .findLastIndex((k, place) => distances[k] > 1000 && distances[k] > 20 * distances[order[place + 1]]);
  if (last < 0) return undefined;
  return `Far from all the other antennas, by ${formatLength(distances[order[last]])} or more: ${nameSome(subject, order.slice(0, last + 1))}. Check for a lost digit or sign.`;
}

function farFromOrigin({ antennas, frame }: Subject): string | undefined {
  const middle = typicalOf(antennas);
  const offsetM = distanceM(middle, ORIGIN);
  if (offsetM < 20_000 || offsetM < 2 * horizontalSpanM(antennas)) return undefined;
  let advice = 'Check the frame and the site.';
  if (frame === 'enu' && looksLikeUtm(middle))
    advice = 'The numbers look like UTM, not local offsets; if so, set the frame to utm.';
  else if (frame.startsWith('e') && frame !== 'ecef' && isOnEarth([offsetM, 0, 0]))
    advice = 'The numbers look Earth-centred; if so, set the frame to ecef.';
  return `The antennas lie ${formatLength(Math.round(offsetM / 1e4) * 1e4)} from their origin. ${advice}`;
}

function tooTall({ antennas }: Subject): string | undefined {
  const [tallM, wideM] = [extent(antennas, 'upM').spanM, horizontalSpanM(antennas)];
  if (tallM < 20 || tallM < 0.2 * wideM || wideM > 1e6) return undefined;
  return `The array is ${formatLength(tallM)} tall and ${formatLength(wideM)} wide. Check the frame, the site and the heights: offsets along Earth-centred axes look like this when read as east, north and up.`;
}

function degreesAsMetres({ antennas, frame }: Subject): string | undefined {
  if (frame !== 'enu' || antennas.length < 2 || !looksLikeDegrees(antennas)) return undefined;
  return `The whole array is ${formatLength(horizontalSpanM(antennas))} wide. If the numbers are degrees, set the frame to latlon.`;
}

function offTheGround(subject: Subject): string | undefined {
  const { antennas, frame, site } = subject;
  if (!site || frame === 'enu' || frame.startsWith('ecef-')) return undefined;
  const local = new LocalFrame(site);
  const heights = antennas.map((antenna) => siteOfEcef(local.ecefOf(antenna)).heightM);
  const wrong = [...heights.keys()].filter((k) => heights[k] < -500 || heights[k] > 7000);
  if (wrong.length === 0) return undefined;
  return `Not on the ground, at a height of ${formatLength(heights[wrong[0]])}: ${nameSome(subject, wrong)}. Check the frame, the unit and the digits.`;
}

function nearPole({ frame, site }: Subject): string | undefined {
  if (frame !== 'latlon' || !site || (site.latitudeDeg > -60 && site.latitudeDeg < 72)) return undefined;
  return `The site is polar, at latitude ${formatFixed(site.latitudeDeg, 1)}°. Check that latitude and longitude are not swapped.`;
}

function repeatedNames(subject: Subject): string | undefined {
  const seen = new Set<string>();
  const repeats = subject.antennas.flatMap(({ name }, k) => (seen.size === seen.add(name).size ? [k] : []));
  return repeats.length > 0 ? `Names used more than once: ${nameSome(subject, repeats)}.` : undefined;
}

/** Gains that were read as voltage ratios, but look like decibels. */
export function gainsLikeDecibels(antennas: readonly Antenna[]): string[] {
  const gains = antennas.flatMap(({ gain }) => gain ?? []);
  if (new Set(gains).size < 2 || gains.some((gain) => gain < DISH_DBI.least || gain > DISH_DBI.most))
    return [];
  return [
    'The gains were read as voltage ratios, but look like decibels. If they are, head the column "Gain (dBi)".',
  ];
}

/** Signs that a file was read in the wrong frame, or holds a slip of the hand. */
export function plausibilityWarnings(subject: Subject): string[] {
  const checks = [farFromOrigin, strays, offTheGround, tooTall, degreesAsMetres, nearPole, repeatedNames];
  return checks.flatMap((check) => check(subject) ?? []);
}
