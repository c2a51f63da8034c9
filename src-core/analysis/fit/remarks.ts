// What a fit held, assumed and could not determine, in words.
import { hasApertures, type ArraySky } from '../../atmosphere/apertures.ts';
import { isSlewing } from '../../atmosphere/motion.ts';
import type { MeasuredRecord } from '../../atmosphere/record/record.ts';
import { listSome } from '../../base/tables/rows.ts';
import type { Scenario } from '../../scenario/schema.ts';
import {
  formatCount,
  formatDuration,
  formatLength,
  formatNumber,
  formatQuantity,
} from '../../units/format.ts';
import type { FitAntennas } from './antennas.ts';
import { errorShare, LEAST_BLOCK_STEPS, LEAST_BLOCKS } from './blocks.ts';
import type { FitSettings } from './options.ts';
import type { Residuals } from './residuals.ts';
import type { RecordFit } from './result.ts';
import type { Series } from './series.ts';
import { DIRECTION, SPEED } from './surface.ts';
import { isBroken, stepsIn, type Moments } from './window.ts';

export interface Circumstances {
  record: MeasuredRecord;
  scenario: Scenario;
  settings: FitSettings;
  antennas: FitAntennas;
  series: Series;
  moments: Moments;
  residuals: Residuals;
  /** The axes on which the scenario's wind is reported. */
  kept: number[];
  /** The step at which the model misfitted, if the fit was then made with a longer one. */
  misfitStepS?: number;
}

type Figures = Omit<RecordFit, 'assumptions' | 'warnings'>;

/** With fewer steps, the test of the model has little power. */
const FEW_STEPS = 100;

/** Times that stray by this share of the interval, rms, add noticeably to the change from row to row. */
const MUCH_JITTER = 0.15;

/** The fit says so if gaps leave it under this share of the rows. */
const FEW_USED = 0.6;

/** And if the blocks' own errors make up this share of their spread. */
const MUCH_BLOCK_ERROR = 0.25;

/** A strength that varies by about a tenth, rms, gives this unsteadiness. */
const UNSTEADY = 1.04;

const TREND_WORDS = { mean: 'constant', line: 'straight line', quadratic: 'quadratic' };

const degrees = (value: number) => formatQuantity(value, '°', 3);
const when = (condition: unknown, text: () => string) => (condition ? [text()] : []);

function heldLayer(sky: ArraySky): string {
  const { atmosphere, source } = sky;
  const held = [
    `a layer ${formatLength(atmosphere.heightM)} thick`,
    `an outer scale of ${formatLength(atmosphere.outerScaleM)}`,
    `the source at ${degrees(source.elevationDeg)} elevation and ${degrees(source.azimuthDeg)} azimuth`,
    ...when(isSlewing(sky), () => 'its rates'),
    ...when(
      (atmosphere.topWindSpeedMps ?? atmosphere.topWindFromDeg) !== undefined,
      () => 'the wind at the top',
    ),
    hasApertures(sky) ? 'averaging over the dishes' : 'point antennas',
  ];
  return `Held as in the scenario: ${held.join(', ')}. The strength holds for that layer only, as a record hardly tells a thick weak layer from a thin strong one.`;
}

export function assumptionsOf(
  fit: Figures,
  { record, scenario, settings, antennas, series }: Circumstances,
): string[] {
  const { averagingS, trend, trendBlockS, measuredAtHz } = settings;
  const all = scenario.layout.antennas;
  const averaging =
    fit.averagingS > 0 ? `the mean over ${formatDuration(fit.averagingS)}` : 'the phase at an instant';
  const frequency = formatQuantity(measuredAtHz ?? scenario.source.carrierHz, 'Hz');
  return [
    heldLayer(scenario),
    ...when(record.quantity === 'phase', () =>
      measuredAtHz
        ? `The phases were measured at ${frequency}.`
        : `The phases are taken as measured at the scenario's carrier, ${frequency}.`,
    ),
    averagingS === undefined
      ? `Each row is taken as ${averaging}, which fits at least as well as ${fit.averagingS > 0 ? 'an instant' : 'a mean over the row interval'}. Give the averaging if you know it.`
      : `Each row is ${averaging}.`,
    `The fit is blind to any ${TREND_WORDS[trend]} in a phase${trendBlockS ? `, within each block of ${formatDuration(trendBlockS)}` : ''}.`,
    ...when(
      series.rowsPerStep > 1,
      () =>
        `Rows are averaged ${formatNumber(series.rowsPerStep)} at a time, so changes faster than ${formatDuration(series.stepS)} are not fitted.`,
    ),
    ...when(
      series.stretches.length > 1,
      () =>
        `The record is taken in ${formatCount(series.stretches.length, 'stretch', 'stretches')}, and no phase is compared from one to another.`,
    ),
    ...when(
      antennas.chosen.length + antennas.sparse.length < all.length,
      () =>
        `The fit uses ${antennas.chosen.length} neighbours in the middle of the ${formatCount(all.length, 'antenna')}: ${antennas.chosen.map((k) => all[k].name).join(', ')}.`,
    ),
  ];
}

function undetermined(
  { estimates, otherWinds, windFromDeg }: Figures,
  { antennas, settings, kept }: Circumstances,
): string[] {
  const shown = (axis: number) =>
    kept.includes(axis) ? "The scenario's value fits too, and is shown." : 'The likeliest is shown.';
  const others = otherWinds.map(
    (wind) => `${formatQuantity(wind.windSpeedMps, 'm/s', 3)} from ${degrees(wind.windFromDeg)}`,
  );
  return [
    ...when(
      antennas.chosen.length === 2 && !settings.holdWindFrom,
      () =>
        `One baseline cannot tell the wind's direction from its speed. The direction is held at the scenario's ${degrees(windFromDeg)}, and the other figures and their intervals hold only for that.`,
    ),
    ...when(
      estimates.windSpeedMps.status === 'undetermined',
      () =>
        `The record does not determine the wind's speed: it is too short or too noisy, or its rows are too far apart to see the wind cross a baseline. ${shown(SPEED)}`,
    ),
    ...when(
      estimates.windFromDeg.status === 'undetermined',
      () => `The record does not determine the wind's direction. ${shown(DIRECTION)}`,
    ),
    ...when(
      others.length > 0,
      () =>
        `The record cannot tell this wind from ${others.join(', or ')}. Antennas in a line see a wind and its mirror image alike, and few rows leave other doubts.`,
    ),
    ...when(estimates.strength.status === 'undetermined', () =>
      estimates.strength.low === null
        ? 'The record does not determine the strength: noise alone could explain it, so only the upper bound is of use.'
        : `The record does not determine the strength${estimates.windSpeedMps.status === 'held' ? '' : ', as a fast weak wind looks like a slow strong one. If you know the wind, hold it'}.`,
    ),
  ];
}

function aboutBlocks({ blocks, blockS, site, stepS }: Figures, { record }: Circumstances): string[] {
  const durationS = record.timesS[record.timesS.length - 1];
  if (!site) {
    const cause =
      blockS < LEAST_BLOCK_STEPS * stepS
        ? `Blocks must last ${formatDuration(LEAST_BLOCK_STEPS * stepS)} or more`
        : 'Gaps take too much of the rest';
    return when(
      durationS >= LEAST_BLOCKS * blockS,
      () =>
        `Percentiles need ${LEAST_BLOCKS} blocks, and ${formatNumber(blocks.length)} could be fitted. ${cause}.`,
    );
  }
  const hidden = blocks.filter(({ low }) => low === 0).length;
  return [
    ...when(
      hidden > 0,
      () =>
        `Noise hides the turbulence in ${formatCount(hidden, 'block')} of ${formatNumber(blocks.length)}, so the lowest percentiles are uncertain.`,
    ),
    ...when(
      errorShare(blocks) > MUCH_BLOCK_ERROR,
      () =>
        'Much of the spread between the blocks is their own error, which widens the percentiles. Longer blocks lessen it.',
    ),
  ];
}

export function warningsOf(fit: Figures, circumstances: Circumstances): string[] {
  const { record, scenario, antennas, series, moments, residuals } = circumstances;
  const steps = stepsIn(moments);
  const used = (steps * series.rowsPerStep) / record.timesS.length;
  return [
    ...undetermined(fit, circumstances),
    ...when(
      circumstances.misfitStepS,
      () =>
        `In steps of ${formatDuration(circumstances.misfitStepS ?? 0)} the record departs from frozen flow by more than chance allows. The figures and the verdict are for steps of ${formatDuration(series.stepS)}, which tell little of the noise.`,
    ),
    ...when(
      steps >= FEW_STEPS && isBroken(moments) && fit.estimates.windSpeedMps.status !== 'held',
      () =>
        'Frequent gaps leave few unbroken runs of rows in which to see the wind. The intervals are widened for that.',
    ),
    ...when(
      steps < FEW_STEPS,
      () =>
        `The record is short, with ${formatCount(steps, 'usable row')}: only a gross departure from the model would show.`,
    ),
    ...when(
      residuals.unsteadiness > UNSTEADY,
      () =>
        'The strength changes during the record. The figure is its rms over this record, and the interval does not say how another would differ.',
    ),
    ...when(
      antennas.sparse.length > 0,
      () =>
        `Left out for their many empty cells: ${listSome(antennas.sparse.map((k) => scenario.layout.antennas[k].name))}.`,
    ),
    ...when(
      used < FEW_USED,
      () => `Gaps and empty cells leave ${formatNumber(100 * used, 2)}% of the rows usable.`,
    ),
    ...when(
      series.jitter > MUCH_JITTER,
      () =>
        `The time between rows varies by ${formatNumber(100 * series.jitter, 2)}% rms. The fit takes them as evenly spaced, so any true unevenness counts as noise.`,
    ),
    ...aboutBlocks(fit, circumstances),
  ];
}
