import { fixedWeightsLossDb } from '../../atmosphere/fixed-loss.ts';
import { buildResult } from '../../engine/build-result.ts';
import { Simulation } from '../../engine/simulation.ts';
import { withWorkspace } from '../../kernels/workspace.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { isRecorded } from '../../scenario/atmosphere-models.ts';

/** What is lost with no adapting at all, against which an optimum is to be judged. */
export interface FixedLoss {
  lossDb: number;
  /** Null where the loss is from theory. */
  stderrDb: number | null;
}

/** A drawn loss takes about this many antenna phases, which is a fraction of a second. A large array needs few draws. */
const DRAWS = { phases: 8192, fewest: 16, most: 1024 };

/** Fixed weights lose as much at one instant as at any other, so a run of one sample measures them. */
function drawnLoss(run: Scenario): FixedLoss {
  const draws = Math.ceil(DRAWS.phases / run.layout.antennas.length);
  const scenario: Scenario = {
    ...run,
    combiners: [{ kind: 'fixed', phasedBy: 'geometry' }],
    engine: run.waveform ? 'waveform' : 'sample',
    samples: 1,
    reportEvery: 1,
    realizations: Math.max(DRAWS.fewest, Math.min(DRAWS.most, draws)),
  };
  const sums = withWorkspace((workspace) =>
    new Simulation(scenario, workspace).run(0, scenario.realizations),
  );
  const { lossDb, stderrDb } = buildResult(scenario, sums).combiners[0].steadyState;
  if (lossDb === null) throw new Error('Fixed weights always have a loss.');
  return { lossDb, stderrDb };
}

/** A study under way is summarized again and again. */
const known = new WeakMap<Scenario, FixedLoss>();

/**
 * The loss of weights from the geometry alone, under a run's conditions. Theory knows no interferers or delays.
 * It is null for a record, since a log's phases usually start from an arbitrary zero.
 */
export function fixedLossAt(run: Scenario): FixedLoss | null {
  if (isRecorded(run.atmosphere)) return null;
  const hasTheory = run.signal.interferers.length === 0 && run.waveform?.compensateDelays !== false;
  const loss =
    known.get(run) ?? (hasTheory ? { lossDb: fixedWeightsLossDb(run), stderrDb: null } : drawnLoss(run));
  known.set(run, loss);
  return loss;
}
