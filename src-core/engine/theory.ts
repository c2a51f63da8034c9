import { createAtmosphere } from '../atmosphere/create-atmosphere.ts';
import { sharingBaselines } from '../atmosphere/repeated-baselines.ts';
import { withWorkspace } from '../kernels/workspace.ts';
import { Channel } from '../link/channel.ts';
import { EnsembleWiener } from '../metrics/wiener.ts';
import { theoryPoints } from '../planning/theory-points.ts';
import { reportSamples } from '../scenario/report-grid.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Curve } from '../metrics/result.ts';
import { isRecorded } from '../scenario/atmosphere-models.ts';

/** The part of a result that needs no realizations. */
export interface Theory {
  ensembleWienerMse: Curve;
}

export function computeTheory(scenario: Scenario): Theory {
  const samples = reportSamples(scenario);
  // A record is one night, and no ensemble.
  if (isRecorded(scenario.atmosphere)) return { ensembleWienerMse: samples.map(() => null) };
  const last = samples.length - 1;
  const step = Math.ceil(last / theoryPoints(scenario, samples.length));
  return withWorkspace((workspace) => {
    const wiener = new EnsembleWiener(
      new Channel(scenario, workspace),
      sharingBaselines(scenario, createAtmosphere(scenario)),
    );
    return {
      ensembleWienerMse: samples.map((n, point) =>
        point % step === 0 || point === last ? wiener.at(n) : null,
      ),
    };
  });
}
