import { transitBytes } from '../combiners/delayed-combiner.ts';
import { outlineOf } from '../combiners/kind.ts';
import { estimateCost } from '../planning/cost.ts';
import type { Scenario } from '../scenario/schema.ts';

/** Counting more symbols may make a replay this many times slower, plus these seconds. */
const SLOWDOWN = 3;
const SPARE_SECONDS = 2;
/** Late weights wait in memory for each symbol that is counted, and may take this much. */
const MOST_TRANSIT_BYTES = 256 * 1024 ** 2;

export interface ReplayPlan {
  /** The run's scenario without the combiners that the replay can do without, and the chosen one's place in it. */
  scenario: Scenario;
  combiner: number;
  /** The weights are formed, and a symbol counted, this often. It divides `reportEvery`. */
  readEvery: number;
  /** On the machine of the cost model. */
  seconds: number;
}

function divisorsOf(value: number): number[] {
  const small: number[] = [];
  for (let k = 1; k * k <= value; k++) if (value % k === 0) small.push(k);
  return [...small, ...small.toReversed().map((k) => value / k)];
}

/**
 * How to draw a run's realization again for one of its combiners. Single samples do not depend on the
 * combiners, but the block engine's draws depend on the schedules of all. A run forms only the weights
 * that it reports, and forming them for every symbol can cost far more.
 */
export function planReplay(run: Scenario, combiner: number): ReplayPlan {
  const { reportEvery } = run;
  if (run.engine === 'block')
    return {
      scenario: run,
      combiner,
      readEvery: reportEvery,
      seconds: estimateCost(run).secondsPerRealization,
    };
  const scenario = { ...run, combiners: [run.combiners[combiner]] };
  const secondsAt = (step: number) => estimateCost({ ...scenario, reportEvery: step }).secondsPerRealization;
  const allowed = SLOWDOWN * secondsAt(reportEvery) + SPARE_SECONDS;
  const fits = (step: number) =>
    transitBytes(run.combiners[combiner], outlineOf(scenario, step)) <= MOST_TRANSIT_BYTES &&
    secondsAt(step) <= allowed;
  const readEvery = divisorsOf(reportEvery).find(fits) ?? reportEvery;
  return { scenario, combiner: 0, readEvery, seconds: secondsAt(readEvery) };
}
