import type { Warning } from '../base/warning.ts';
import { signalWayOf } from '../scenario/link.ts';
import type { Scenario } from '../scenario/schema.ts';

/** What a link leaves out, or is given and does not use. */
export function budgetWarnings({ layout, weather, link, signal, derived }: Scenario): Warning[] {
  const hasBudget = signalWayOf(link) === 'budget';
  const warnings: Warning[] = [];
  if (hasBudget && !weather && link?.zenithAttenuationDb === undefined) {
    warnings.push({
      code: 'no-attenuation',
      path: 'link.zenithAttenuationDb',
      message:
        'The budget takes the air as lossless and silent. Give a site and a percentile, or the zenith attenuation.',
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
