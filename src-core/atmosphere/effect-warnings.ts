// Warnings about aperture averaging, wind shear and slew.
import type { Warning } from '../base/warning.ts';
import { ATMOSPHERE_MODELS, SLEW_FIELDS, usesField } from '../scenario/atmosphere-models.ts';
import { isWindowed, latencyOf } from '../scenario/combiner-kinds.ts';
import type { CombinerSpec } from '../scenario/combiner.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatNumber, formatQuantity } from '../units/format.ts';
import { fastestChangeOver } from './antenna-theory.ts';
import { apertureLossDb } from './apertures.ts';
import { isSlewing, skyRateDegPerS, topWindOf } from './motion.ts';
import { withAtmosphere } from './probe.ts';

/** A loss that shows in the second decimal of a link's budget. */
const SEEN_LOSS_DB = 0.01;
/** A variance of this much at each antenna, in rad², costs about that. */
const SEEN_RAD2 = 2e-3;
/** Points are near enough while they overstate the phase's change by less than this. */
const SEEN_RATIO = 1.2;

/** Within this arc a ray's sweep is nearly straight. Near the horizon it bends within this share of the elevation. */
const FAR_ARC_DEG = 5;
const FAR_ELEVATION_SHARE = 0.2;

const followsGeometry = (spec: CombinerSpec) => 'phasedBy' in spec && spec.phasedBy === 'geometry';

/** How many samples one set of weights serves. */
function holdOf(spec: CombinerSpec, samples: number): number {
  return Math.min(samples, isWindowed(spec) ? spec.updateEvery : 'phasedBy' in spec ? samples : 1);
}

/** About how many samples old the phases are that a combiner's weights match. */
function ageOf(spec: CombinerSpec, samples: number): number {
  const memory = isWindowed(spec) ? (spec.window ?? ('forgetting' in spec ? samples : spec.updateEvery)) : 0;
  const remembered = 'forgetting' in spec ? Math.min(memory, 2 / (1 - spec.forgetting)) : memory;
  return Math.min(samples, latencyOf(spec) + (remembered + holdOf(spec, samples)) / 2);
}

/** The phase's change over the age of some combiner's weights, where points make it markedly too large. */
function overstatement(points: Scenario, dishes: Scenario): string | undefined {
  const { combiners, samples, signal } = points;
  const ages = combiners.filter((spec) => !followsGeometry(spec)).map((spec) => ageOf(spec, samples));
  for (const age of new Set(ages.sort((a, b) => a - b))) {
    const seconds = age / signal.sampleRateHz;
    const atPoint = fastestChangeOver(points, seconds);
    const ratio = atPoint < SEEN_RAD2 ? 1 : atPoint / fastestChangeOver(dishes, seconds);
    if (ratio > SEEN_RATIO)
      return `overstates the variance of an antenna's phase change over ${formatQuantity(seconds, 's', 2)}, the age of the weights, by ${formatNumber(ratio, 2)} times`;
  }
  return undefined;
}

function pointsWarning(scenario: Scenario): Warning | undefined {
  const { atmosphere, layout } = scenario;
  if (atmosphere.apertureAveraging || !usesField(atmosphere, 'apertureAveraging')) return undefined;
  const antennas = layout.antennas.filter(({ diameterM }) => diameterM !== undefined);
  if (antennas.length === 0) return undefined;
  const dishes = {
    ...withAtmosphere(scenario, { apertureAveraging: true }),
    layout: { ...layout, antennas },
  };
  const largestM = antennas.reduce((most, { diameterM = 0 }) => Math.max(most, diameterM), 0);
  const lossDb = -apertureLossDb(dishes, largestM);
  const effects = [
    overstatement(scenario, dishes),
    lossDb > SEEN_LOSS_DB &&
      `leaves out the ${formatQuantity(lossDb, 'dB', 2)} that a ${formatQuantity(largestM, 'm', 3)} dish loses across its own aperture`,
  ].filter(Boolean);
  if (effects.length === 0) return undefined;
  return {
    code: 'dishes-as-points',
    path: 'atmosphere.apertureAveraging',
    message: `The dishes are taken for points. That ${effects.join(', and ')}. Turn on aperture averaging.`,
  };
}

function farSlewWarning(scenario: Scenario): Warning | undefined {
  if (!isSlewing(scenario)) return undefined;
  const { combiners, samples, signal, source } = scenario;
  const holds = combiners.map((spec) => (followsGeometry(spec) ? 0 : holdOf(spec, samples)));
  const seconds = Math.max(...holds) / signal.sampleRateHz;
  const arcDeg = skyRateDegPerS(scenario) * seconds;
  if (arcDeg <= Math.min(FAR_ARC_DEG, FAR_ELEVATION_SHARE * source.elevationDeg)) return undefined;
  return {
    code: 'source-moves-far',
    path: `source.${SLEW_FIELDS[source.elevationRateDegPerS === 0 ? 1 : 0]}`,
    message: `The source moves ${formatQuantity(arcDeg, '°', 2)} in the ${formatQuantity(seconds, 's', 3)} that one set of weights serves. The run holds its direction and rates still, so the loss is only a rough figure. Update the weights more often.`,
  };
}

/** Settings that would matter under frozen flow, and that this model cannot follow. */
function ignoredWarning({ atmosphere, source, layout }: Scenario): Warning | undefined {
  const { phrase, followsSlew } = ATMOSPHERE_MODELS[atmosphere.model];
  const { windSpeedMps, windFromDeg } = atmosphere;
  const { topWindSpeedMps, topWindFromDeg } = topWindOf(atmosphere);
  const ignored = [
    atmosphere.apertureAveraging &&
      !usesField(atmosphere, 'apertureAveraging') &&
      layout.antennas.some(({ diameterM }) => diameterM !== undefined) &&
      'aperture averaging',
    (topWindSpeedMps !== windSpeedMps || topWindFromDeg !== windFromDeg) &&
      !usesField(atmosphere, 'topWindSpeedMps') &&
      'wind shear',
    !followsSlew && SLEW_FIELDS.some((rate) => source[rate] !== 0) && 'slew',
  ].filter((name) => name !== false);
  if (ignored.length === 0) return undefined;
  const listed = ignored.join(', ').replace(/, (?!.*,)/, ' and ');
  return {
    code: 'effects-do-not-apply',
    path: 'atmosphere.model',
    message: `Under ${phrase}, ${listed} ${ignored.length > 1 ? 'do' : 'does'} not apply: that model has point antennas, one wind and a source that stands still. Choose frozen flow.`,
  };
}

/** For a scenario whose atmosphere is turbulent. */
export function effectWarnings(scenario: Scenario): Warning[] {
  return [pointsWarning, farSlewWarning, ignoredWarning].flatMap((warning) => warning(scenario) ?? []);
}
