import { withAtmosphere } from '../../atmosphere/probe.ts';
import { matchColumns } from '../../atmosphere/record/match-columns.ts';
import { radiansPerValue, type MeasuredRecord } from '../../atmosphere/record/record.ts';
import { InputError } from '../../base/errors.ts';
import { isObject } from '../../base/is-object.ts';
import { parseWith } from '../../fields/parse-with.ts';
import { atan2, radians } from '../../numerics/math.ts';
import { parseScenario } from '../../planning/parse.ts';
import { parseDraft } from '../../scenario/draft.ts';
import { LIMITS } from '../../scenario/limits.ts';
import type { Scenario, ScenarioInput } from '../../scenario/schema.ts';
import { formatCount, formatDuration, formatNumber } from '../../units/format.ts';
import { chooseAntennas, distanceM, pairsOf, type FitAntennas } from './antennas.ts';
import { blockStrengths, percentilesOf } from './blocks.ts';
import { curvesOf } from './curves.ts';
import { compassDeg, estimatesOf } from './estimates.ts';
import { instrumentsOf } from './instruments.ts';
import { BROKEN_RISE, regionsOf, riseFor } from './intervals.ts';
import { WindowModel } from './likelihood.ts';
import { fitOptionsSchema, TREND_TERMS, type FitOptions } from './options.ts';
import { overlapFactor } from './overlap.ts';
import { hasMisfit, qualityOf } from './quality.ts';
import { assumptionsOf, warningsOf } from './remarks.ts';
import { residualsOf } from './residuals.ts';
import type { RecordFit } from './result.ts';
import { findMinima } from './search.ts';
import { LONG_STEPS, seriesOf, type Series } from './series.ts';
import { DIRECTION, SPEED, Surface } from './surface.ts';
import { isBroken, stepsIn, Window, type Moments } from './window.ts';

/** Twice the most parameters that are fitted. */
const LEAST_STEPS = 8;

/** A baseline whose phase changes by less than this, in radians rms, holds nothing but its trend and rounding. */
const LEAST_CHANGE_RAD = 1e-10;

/** Without any record that it replays, which may be only the name of a file. */
function asFrozenFlow(atmosphere: unknown = {}): unknown {
  if (!isObject(atmosphere)) return atmosphere;
  const kept = Object.entries(atmosphere).filter(([key]) => key !== 'record');
  return { ...Object.fromEntries(kept), model: 'frozen-flow' };
}

/**
 * What a fit reads of a scenario: the layout, the source and the layer, which it always takes as frozen flow. The rest
 * must be well formed, but need not make a run. Throws an InputError.
 */
export function scenarioToFit(input: unknown): Scenario {
  const draft = parseDraft(
    isObject(input) ? { ...input, atmosphere: asFrozenFlow(input.atmosphere) } : input,
  );
  const { layout, source } = draft;
  const scenario = parseScenario({
    layout,
    source,
    atmosphere: draft.atmosphere,
    combiners: [{ kind: 'fixed' }],
  });
  if (scenario.layout.antennas.length < 2)
    throw new InputError([
      { path: 'layout', message: 'has one antenna, and a fit needs the baseline between two' },
    ]);
  // A scenario that replays the record may say where its phases were measured.
  const { recordCarrierHz } = draft.atmosphere;
  return recordCarrierHz ? withAtmosphere(scenario, { recordCarrierHz }) : scenario;
}

function momentsOf(series: Series, window: Window): Moments {
  const moments: Moments = [];
  let squares = 0;
  window.forEach(series, (z, depth) => {
    window.add(moments, z, depth);
    for (let b = 0; b < window.baselines; b++) squares += z[b] * z[b];
  });
  const steps = stepsIn(moments);
  if (steps < LEAST_STEPS)
    throw new InputError(
      `the record is too short to fit: ${formatCount(steps, 'row has', 'rows have')} a value for every antenna and enough such rows just before, and it takes ${LEAST_STEPS}`,
    );
  if (squares < steps * LEAST_CHANGE_RAD ** 2)
    throw new InputError(
      'the phases between the antennas do not change, beyond their trend, so there is nothing to fit',
    );
  return moments;
}

/** The azimuth of the longest baseline, in radians. */
function lineOf({ feet }: FitAntennas, { source }: Scenario): number {
  const [[a, b]] = pairsOf(feet.length)
    .map((pair) => pair.map((k) => feet[k]))
    .sort(([a, b], [c, d]) => distanceM(c, d) - distanceM(a, b));
  return radians(source.azimuthDeg) + atan2(b.across - a.across, b.along - a.along);
}

/**
 * Fits frozen flow's strength and wind to a record, with 95% intervals. The scenario gives the layout, the source and
 * all that is held. Throws an InputError for a bad scenario or option, or a record that cannot be fitted.
 */
export function fitRecord(
  record: MeasuredRecord,
  input: ScenarioInput | Scenario,
  options: FitOptions = {},
): RecordFit {
  const scenario = scenarioToFit(input);
  const settings = parseWith(fitOptionsSchema, options);
  settings.measuredAtHz ??= scenario.atmosphere.recordCarrierHz;
  const { trend, trendBlockS, measuredAtHz, blockS } = settings;
  const match = matchColumns(record.columns, scenario.layout.antennas);
  const antennas = chooseAntennas(record, scenario, match.sources);
  const perValue = radiansPerValue(record.quantity, scenario.source.carrierHz, measuredAtHz);
  const reading = { antennas, radiansPerValue: perValue, trendBlockS };
  const usual = seriesOf(record, reading);
  const window = new Window(usual.baselines, TREND_TERMS[trend]);

  const chosen = antennas.chosen.map((k) => scenario.layout.antennas[k]);
  const sky = { source: scenario.source, atmosphere: scenario.atmosphere, layout: { antennas: chosen } };
  const isFree = [!settings.holdWindSpeed, !settings.holdWindFrom && chosen.length > 2, true];
  const searchIn = (series: Series) => {
    const moments = momentsOf(series, window);
    const surfaces = instrumentsOf(record, antennas, series.intervalS, settings.averagingS).map(
      (instrument) => new Surface(new WindowModel(sky, series, window, instrument), moments, isFree),
    );
    const minima = findMinima(surfaces, lineOf(antennas, scenario));
    const [{ surface, at, value }] = minima;
    if (value === Infinity) {
      const message = 'is held where the model has no phase change to fit; raise it, or let it be fitted';
      throw new InputError([{ path: 'atmosphere.windSpeedMps', message }]);
    }
    const likeliest = surface.solutionAt(at);
    return {
      series,
      moments,
      minima,
      likeliest,
      residuals: residualsOf(surface.model, series, moments, likeliest),
    };
  };
  const fine = searchIn(usual);
  const longer = hasMisfit(fine.residuals) ? seriesOf(record, reading, LONG_STEPS) : usual;
  const { series, moments, minima, likeliest, residuals } =
    longer.stepS > usual.stepS ? searchIn(longer) : fine;
  const [lowest] = minima;
  const dispersion = Math.max(residuals.scatter, residuals.unsteadiness);
  const overlap = overlapFactor(lowest.surface, series, likeliest);
  const rise = riseFor(minima, overlap * dispersion * (isFree[SPEED] && isBroken(moments) ? BROKEN_RISE : 1));
  const { surface, at, kept, ...estimated } = estimatesOf(regionsOf(minima, rise), lowest.value + rise);
  const { model } = surface;
  const solution = surface.solutionAt(at);
  const isFitted = (axis: number) => isFree[axis] && !kept.includes(axis);

  const { lagS, baselines } = curvesOf(model, series, solution, TREND_TERMS[trend]);
  const curves = baselines.map(({ pair: [k, l], ...values }) => ({
    antennas: [chosen[k].name, chosen[l].name],
    lengthM: distanceM(antennas.feet[k], antennas.feet[l]),
    ...values,
  }));
  // A block has few steps, so its strength is always taken from the shorter ones.
  const blocks = blockStrengths(
    new WindowModel(sky, usual, window, model.instrument),
    usual,
    series === usual ? solution : { ...solution, mix: { ...solution.mix, noise: fine.likeliest.mix.noise } },
    blockS,
  );
  const rows = percentilesOf(blocks);
  const source = `Fitted to ${formatNumber(blocks.length)} blocks of ${formatDuration(blockS)} of a record${record.startUtc ? ` from ${record.startUtc.slice(0, 10)}` : ''}. The percentiles are of that time, which need not stand for a year.`;
  const figures = {
    strength: solution.strength,
    windSpeedMps: isFitted(SPEED) ? solution.wind.windSpeedMps : scenario.atmosphere.windSpeedMps,
    windFromDeg: isFitted(DIRECTION) ? compassDeg(at[DIRECTION]) : scenario.atmosphere.windFromDeg,
    ...estimated,
    noiseDeg: Math.sqrt(solution.mix.noise * series.rowsPerStep) / radians(1),
    noiseIn: model.instrument.noiseIn,
    averagingS: model.instrument.averagingS,
    stepS: series.stepS,
    deviance: lowest.value,
    quality: qualityOf(residuals, series, { lagS, curves }, Math.sqrt(dispersion)),
    lagS,
    curves,
    blockS,
    blocks,
    site:
      rows.length > 0
        ? {
            name: record.name.slice(0, LIMITS.nameLength),
            source,
            rows,
            heightM: scenario.atmosphere.heightM,
          }
        : null,
  };
  const circumstances = {
    record,
    scenario,
    settings,
    antennas,
    series,
    moments,
    residuals,
    kept,
    misfitStepS: series === usual ? undefined : usual.stepS,
  };
  return {
    ...figures,
    assumptions: [...(match.isDoubtful ? [] : [match.note]), ...assumptionsOf(figures, circumstances)],
    warnings: [...(match.isDoubtful ? [match.note] : []), ...warningsOf(figures, circumstances)],
  };
}
