import type { Warning } from '../base/warning.ts';
import { showValue } from '../base/show-value.ts';
import { signalWayOf } from '../scenario/link.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatDb, formatLength, formatQuantity } from '../units/format.ts';
import { isQuoted } from './g-over-t.ts';
import { apertureGainDbi } from './receivers.ts';
import { dishesOf } from './reception.ts';

/** A typed gain or G/T stays as it is when the carrier changes, and may be that of another band. */
function impossibleGain({ layout, source, link, derived }: Scenario): Warning[] {
  if (!derived?.budget) return [];
  const dishes = dishesOf({ layout }, derived.budget);
  const perfectDbi = (diameterM?: number) => apertureGainDbi(1, Number(diameterM), source.carrierHz);
  const k = layout.antennas.findIndex(
    ({ diameterM, gainDbi }, place) =>
      diameterM !== undefined &&
      (gainDbi !== undefined || isQuoted(link?.receiver)) &&
      dishes[place].gainDbi > perfectDbi(diameterM),
  );
  if (k < 0) return [];
  const { name, diameterM, gainDbi } = layout.antennas[k];
  return [
    {
      code: 'gain-beyond-aperture',
      path: gainDbi === undefined ? 'link.receiver.gOverTDbPerK' : 'layout',
      message: `${showValue(name)} has a gain of ${formatDb(dishes[k].gainDbi, 1)}i${gainDbi === undefined ? ' by its G/T and noise' : ''}, and a perfect ${formatLength(diameterM)} dish has ${formatDb(perfectDbi(diameterM), 1)}i at ${formatQuantity(source.carrierHz, 'Hz')}. Is the figure for another band?`,
    },
  ];
}

/** What a link leaves out, or is given and does not use. */
export function budgetWarnings(scenario: Scenario): Warning[] {
  const { layout, weather, link, signal, derived } = scenario;
  const hasBudget = signalWayOf(link) === 'budget';
  const warnings = impossibleGain(scenario);
  if (hasBudget && !weather && link?.zenithAttenuationDb === undefined) {
    warnings.push({
      code: 'no-attenuation',
      path: 'link.zenithAttenuationDb',
      message:
        'The budget takes the air as lossless and silent. Give a site and a percentile, or the zenith attenuation.',
    });
  }
  if (weather && isQuoted(link?.receiver) && link.receiver.quotedFor === 'this-sky') {
    warnings.push({
      code: 'sky-noise-in-g-over-t',
      path: 'link.receiver.quotedFor',
      message:
        'The G/T is taken to hold in this weather and at this elevation, so a wetter or lower path adds no noise to it. If it is a clear-sky figure, the margin is overstated.',
    });
  }
  if (!hasBudget && weather && derived?.code) {
    warnings.push({
      code: 'weather-without-budget',
      path: 'weather.percentile',
      message:
        "The weather sets only the turbulence here. The margin allows for the site's attenuation and sky noise only if the signal that you gave does.",
    });
  }
  if (
    !hasBudget &&
    layout.antennas.some(({ gainDbi, noiseK }) => gainDbi !== undefined || noiseK !== undefined)
  ) {
    warnings.push({
      code: 'antenna-figures-unused',
      path: 'layout',
      message:
        "The antennas' gains in dBi and noise temperatures count only in a link budget, and this run has none.",
    });
  }
  if (link?.code && signal.modulation !== 'bpsk' && signal.modulation !== 'qpsk') {
    warnings.push({
      code: 'code-for-other-modulation',
      path: 'signal.modulation',
      message:
        "The code's threshold is for BPSK and QPSK. This modulation needs more, so the margin is overstated: type its own threshold.",
    });
  }
  return warnings;
}
