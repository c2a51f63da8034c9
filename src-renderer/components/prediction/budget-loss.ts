import type { CombiningLoss } from '#core/budget/lines.ts';
import { combinerTexts } from '#core/scenario/combiner-label.ts';
import type { Predicted } from './use-prediction.ts';

/** The combining loss for a live budget: the least that is predicted, named by its combiner. */
export function budgetLoss({ scenario, prediction: { combiners } }: Predicted): CombiningLoss {
  const losses = combiners.map(({ lossDb }) => lossDb ?? -Infinity);
  const best = losses.indexOf(Math.max(...losses));
  const { lossDb } = combiners[best];
  return lossDb === null
    ? { lossDb, note: 'not predicted' }
    : { lossDb, isPredicted: true, note: combinerTexts(scenario)[best] };
}
