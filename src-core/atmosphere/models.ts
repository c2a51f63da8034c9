import type { Warning } from '../base/warning.ts';
import { isTurbulent, type ModelName } from '../scenario/atmosphere-models.ts';
import type { Scenario } from '../scenario/schema.ts';
import { filterWarning } from './ar-warning.ts';
import { frozenFlowCost, separableCost, type AtmosphereCost } from './cost.ts';
import { FrozenFlow } from './frozen-flow.ts';
import type { AtmosphereModel } from './model.ts';
import { SeparableAr } from './separable-ar.ts';
import { phaseVariance } from './structure-function.ts';
import { recorded, recordedCost } from './record/recorded.ts';

/** How one model computes. What it is, and which fields it reads, is declared in `scenario`. */
interface Model {
  create(scenario: Scenario): AtmosphereModel;
  /** What drawing the phases at every `stride`-th sample takes. */
  cost(scenario: Scenario, stride: number): AtmosphereCost;
  warning?(scenario: Scenario): Warning | undefined;
}

/** β = 0. */
function calm(scenario: Scenario): AtmosphereModel {
  const antennas = scenario.layout.antennas.length;
  return {
    createStream(workspace) {
      const zeros = workspace.reals(antennas).byteOffset;
      return {
        start: () => undefined,
        next: (out, rows) => workspace.kernels.copyRows(out, zeros, rows, antennas, 0),
      };
    },
    changeOver: () => ({ antenna: () => 0, baseline: () => 0 }),
  };
}

const MODELS: Record<ModelName, Model> = {
  'frozen-flow': { create: (scenario) => new FrozenFlow(scenario), cost: frozenFlowCost },
  'separable-ar': {
    create: (scenario) => new SeparableAr(scenario),
    cost: separableCost,
    warning: filterWarning,
  },
  recorded: { create: recorded, cost: recordedCost },
  none: { create: calm, cost: () => ({ secondsPerStep: 0, secondsPerStart: 0, setupSeconds: 0, bytes: 0 }) },
};

/** Whether the model is one of turbulence, but with none to draw. */
export function hasNoStrength(scenario: Scenario): boolean {
  return isTurbulent(scenario.atmosphere) && phaseVariance(scenario) === 0;
}

export function modelOf(scenario: Scenario): Model {
  return hasNoStrength(scenario) ? MODELS.none : MODELS[scenario.atmosphere.model];
}
