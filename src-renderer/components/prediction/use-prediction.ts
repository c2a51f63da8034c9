import { shallowRef, watch } from 'vue';
import { messageOf } from '#core/base/errors.ts';
import type { Prediction } from '#core/planning/prediction/predict.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { api } from '#renderer/api/client.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';

export interface Predicted {
  scenario: Scenario;
  prediction: Prediction;
}

/**
 * The draft's prediction, worked out off the page's thread. The last one stays until the next arrives, with the
 * scenario that it is for. One request is out at a time, and edits made meanwhile are answered together.
 */
export function usePrediction() {
  const draft = useDraftStore();
  const runs = useRunsStore();
  const predicted = shallowRef<Predicted>();
  const failure = shallowRef<string>();
  let isAsking = false;

  async function ask(): Promise<void> {
    const { scenario, document } = draft;
    if (isAsking || !scenario || runs.error) return;
    isAsking = true;
    try {
      predicted.value = { scenario, prediction: await api('scenarios.predict', { scenario: document }) };
      failure.value = undefined;
    } catch (error) {
      predicted.value = undefined;
      failure.value = messageOf(error);
    }
    isAsking = false;
    if (draft.scenario !== scenario) await ask();
  }

  watch([() => draft.scenario, () => Boolean(runs.error)], ask, { immediate: true });
  return { predicted, failure };
}
