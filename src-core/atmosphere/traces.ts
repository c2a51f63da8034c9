import { withWorkspace } from '../kernels/workspace.ts';
import { range } from '../numerics/grids.ts';
import type { Scenario } from '../scenario/schema.ts';
import { drawer, probe, withRate, type TurbulentModel } from './probe.ts';

export interface TraceChoice {
  scenario: Scenario;
  model: TurbulentModel;
  /** Indices of the antennas; the first is the reference for baselines. */
  chosen: number[];
  /** Each phase as it is, less the reference's, or less its own at the start. */
  shown: 'absolute' | 'baseline' | 'change';
  realization: number;
}

/** Up to this size the whole array is drawn, so that a separable trace does not depend on the others chosen. */
const WHOLE_ARRAY = 256;

/** The chosen antennas' phases at samples 0 to `samples`. Among baselines the reference has no trace. */
export function phaseTraces(
  { scenario, model, chosen, shown, realization }: TraceChoice,
  rateHz: number,
  samples: number,
): { antenna: number; phaseRad: number[] }[] {
  const { antennas } = scenario.layout;
  const drawn = antennas.length <= WHOLE_ARRAY ? range(antennas.length) : chosen;
  const positions = drawn.map((k) => antennas[k]);
  const sampled = withRate(probe(scenario, model, positions), rateHz);
  const phases = withWorkspace((workspace) => drawer(workspace, sampled, samples + 1)(realization).slice());
  const at = (n: number, k: number) => phases[n * drawn.length + drawn.indexOf(k)];
  const origin = (n: number, k: number) =>
    shown === 'baseline' ? at(n, chosen[0]) : shown === 'change' ? at(0, k) : 0;
  return chosen.slice(shown === 'baseline' ? 1 : 0).map((antenna) => ({
    antenna,
    phaseRad: range(samples + 1).map((n) => at(n, antenna) - origin(n, antenna)),
  }));
}
