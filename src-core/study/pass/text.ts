import { formatBitRate } from '../../budget/table.ts';
import { describeTarget } from '../../orbits/target.ts';
import { isCalm } from '../../scenario/atmosphere-models.ts';
import { hasCode, signalWayOf } from '../../scenario/link.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { describeSite } from '../../scenario/site.ts';
import { formatCount, formatDb, formatDuration, formatFixed, formatQuantity } from '../../units/format.ts';
import { formatUtcSpan, secondsOfUtc } from '../../units/utc.ts';
import { steadyNames } from '../grid.ts';
import type { PassResult, PassSweep } from './pass.ts';
import { forecastOf } from './point.ts';
import { passTotals, type PassTotals } from './totals.ts';

/** The combiners' names, without a window that the pass sets for itself. */
export function passCombiners({ scenario, pass }: PassSweep): { labels: string[]; texts: string[] } {
  return steadyNames(scenario, [], undefined, pass.integration === 'best' ? ['window', 'updateEvery'] : []);
}

export function spanOfPass(sweep: PassSweep): [riseS: number, setS: number] {
  const { track } = forecastOf(sweep);
  return [secondsOfUtc(track[0].utc), secondsOfUtc(track[track.length - 1].utc)];
}

/** Such as "Mars 2027-02-19, 4 antennas, 32 GHz, 90%": what most often tells one pass from another. */
export function passName(sweep: PassSweep, { layout, source, weather }: Scenario): string {
  return [
    `${describeTarget(sweep.pass.target)} ${forecastOf(sweep).track[0].utc.slice(0, 10)}`,
    formatCount(layout.antennas.length, 'antenna'),
    formatQuantity(source.carrierHz, 'Hz', 4),
    ...(weather ? [`${weather.percentile}%`] : []),
  ].join(', ');
}

/** Such as "Mars from 35.33860° N, …: 2027-02-19 02:17:07 to 14:02:17 UTC (11 h 45 min), up to 70.0°." */
export function describePassSweep(sweep: PassSweep): string {
  const { site, peakElevationDeg } = forecastOf(sweep);
  const [riseS, setS] = spanOfPass(sweep);
  const when = `${formatUtcSpan(riseS, setS)} (${formatDuration(setS - riseS)})`;
  return `${describeTarget(sweep.pass.target)} from ${describeSite(site)}: ${when}, up to ${formatFixed(peakElevationDeg, 1)}°.`;
}

/** The assumptions under which a pass's figures hold. */
export function passNotes({ scenario: { link, atmosphere }, pass }: PassSweep): string[] {
  const notes: [holds: boolean, text: string][] = [
    [
      pass.wind === 'worst' && !isCalm(atmosphere),
      'Each point has the wind direction that loses most there, so no one wind is as bad throughout.',
    ],
    [
      pass.integration === 'best',
      'Each point has the integration time that theory predicts to be best there.',
    ],
    [
      signalWayOf(link) !== 'budget',
      'With no link budget, the signal is taken as constant over the pass, and the loss covers phasing only.',
    ],
    [
      !hasCode(link),
      'Choose a code in the scenario’s link to get the margin, the bit rate and the data volume.',
    ],
  ];
  return notes.flatMap(([holds, text]) => (holds ? text : []));
}

export const formatVolume = (bits: number | null) => formatQuantity(bits, 'bit', 3);

/** A pass's totals, each with its heading. */
export function totalFigures(
  { scenario: { link } }: PassSweep,
  totals: PassTotals,
): [heading: string, text: string][] {
  const loss: [string, string] = ['Worst combining loss', formatDb(totals.worstLossDb)];
  if (!link || !hasCode(link)) return [loss];
  return [
    loss,
    [
      `Time with ${formatQuantity(link.wantedMarginDb, 'dB')} of margin`,
      formatDuration(totals.secondsWithMargin),
    ],
    ['Best single rate', formatBitRate(totals.bestRateBps)],
    ['Time at that rate', formatDuration(totals.bestRateSeconds)],
    ['Volume at that rate', formatVolume(totals.bestRateVolumeBits)],
    ['Volume with the rate adapted', formatVolume(totals.adaptedVolumeBits)],
  ];
}

/** The headings, then a line for each combiner. */
export function totalsTable(result: PassResult): string[][] {
  const all = passTotals(result);
  const lines = all.map((totals) => totalFigures(result.sweep, totals));
  return [
    ['Combiner', ...lines[0].map(([heading]) => heading)],
    ...lines.map((line, k) => [
      all[k].combiner + (all[k].isSimulated ? '' : ' (predicted)'),
      ...line.map(([, text]) => text),
    ]),
  ];
}
