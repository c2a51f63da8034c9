import { createAtmosphere } from '../atmosphere/create-atmosphere.ts';
import { withWorkspace } from '../kernels/workspace.ts';
import { Channel } from '../link/channel.ts';
import { EnsembleWiener } from '../metrics/wiener.ts';
import { reportSamples } from '../scenario/report-grid.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Curve } from '../metrics/result.ts';

/** The part of a result that needs no realizations. */
export interface Theory {
  ensembleWienerMse: Curve;
}

/** Each point visits every baseline, so large arrays get fewer points: about this many visits in all. */
const BASELINE_VISITS = 4e6;

/** How many report points after the first get an ensemble Wiener error. */
export function theoryPoints({ layout, atmosphere }: Scenario, reported: number): number {
  if (atmosphere.model === 'none') return reported - 1;
  return Math.min(reported - 1, Math.ceil(BASELINE_VISITS / (layout.antennas.length ** 2 / 2 + 50)));
}

export function computeTheory(scenario: Scenario): Theory {
  const samples = reportSamples(scenario);
  const last = samples.length - 1;
  const step = Math.ceil(last / theoryPoints(scenario, samples.length));
  return withWorkspace((workspace) => {
    const wiener = new EnsembleWiener(new Channel(scenario, workspace), createAtmosphere(scenario));
    return {
      ensembleWienerMse: samples.map((n, point) =>
        point % step === 0 || point === last ? wiener.at(n) : null,
      ),
    };
  });
}
