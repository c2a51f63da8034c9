import { apertureLossesDb, hasApertures } from '../atmosphere/apertures.ts';
import { messagesOf } from '../base/warning.ts';
import { marginAt } from '../budget/margin.ts';
import { withWorkspace } from '../kernels/workspace.ts';
import { Channel } from '../link/channel.ts';
import { columnsOf } from '../metrics/columns.ts';
import { Curves, type Yardsticks } from '../metrics/curves.ts';
import { realizationCount, type PartialSums } from '../metrics/partial-sums.ts';
import { idealSnr } from '../metrics/wiener.ts';
import { fromDb, toDb } from '../numerics/math.ts';
import { combinerLabels } from '../scenario/combiner-label.ts';
import { reportSamples } from '../scenario/report-grid.ts';
import type { Scenario } from '../scenario/schema.ts';
import { scenarioWarnings } from '../planning/warnings.ts';
import { ENGINE_VERSION, type Result } from '../metrics/result.ts';
import type { Theory } from './theory.ts';

/** A live run asks for its result again and again, and these parts do not change. */
const constants = new WeakMap<Scenario, Yardsticks & Pick<Result, 'warnings' | 'apertureLossDb'>>();

function constantsOf(scenario: Scenario) {
  const { snrDb, interferers } = scenario.signal;
  const known = constants.get(scenario) ?? {
    idealSnr: withWorkspace((workspace) => idealSnr(new Channel(scenario, workspace))),
    antennaSnr: fromDb(snrDb) / interferers.reduce((sum, { inrDb }) => sum + fromDb(inrDb), 1),
    warnings: messagesOf(scenarioWarnings(scenario)),
    apertureLossDb: hasApertures(scenario) ? apertureLossesDb(scenario) : undefined,
  };
  constants.set(scenario, known);
  return known;
}

/** The result of the realizations in `sums`, which need not be all. Without `theory`, its curve is null. */
export function buildResult(scenario: Scenario, sums: PartialSums, theory?: Theory): Result {
  const { warnings, apertureLossDb, ...yardsticks } = constantsOf(scenario);
  const columns = columnsOf(scenario);
  if (columns.count !== sums.columns) throw new Error('These partial sums belong to a different scenario.');
  const curves = new Curves(sums, columns, yardsticks);
  const sample = reportSamples(scenario);
  return {
    version: 1,
    engineVersion: ENGINE_VERSION,
    scenario,
    realizations: realizationCount(sums),
    warnings: [...warnings],
    sample,
    timeS: sample.map((n) => n / scenario.signal.sampleRateHz),
    wienerMse: sample.map(() => 1 / (1 + yardsticks.idealSnr)),
    ensembleWienerMse: theory?.ensembleWienerMse ?? sample.map(() => null),
    combiners: combinerLabels(scenario.combiners, scenario.signal.sampleRateHz).map((label, k) => {
      const { steadyState, ...metrics } = curves.of(columns.combiners[k]);
      const { arrayGainDb } = steadyState;
      const margin = arrayGainDb !== null && marginAt(scenario, toDb(yardsticks.antennaSnr) + arrayGainDb);
      return { label, ...metrics, steadyState: { ...steadyState, ...margin } };
    }),
    ...(apertureLossDb && { apertureLossDb: [...apertureLossDb] }),
  };
}
