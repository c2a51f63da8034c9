import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import { planReplay } from '#core/replay/plan.ts';
import type { Replay } from '#core/replay/replay.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { messageOf } from '#core/base/errors.ts';
import { api } from '#renderer/api/client.ts';

/** A replay that would take longer waits to be asked for. */
const LONGEST_UNASKED_S = 15;

/** The replay of the chosen realization and combiner. The last one stays on view while the next is drawn. */
export function useReplay(id: string, scenario: Scenario) {
  const realization = shallowRef(0);
  const combiner = shallowRef(0);
  const replay = shallowRef<Replay>();
  const error = shallowRef<string>();
  const pending = shallowRef<AbortController>();
  const seconds = computed(() => planReplay(scenario, combiner.value).seconds);

  function cancel(): void {
    pending.value?.abort();
    pending.value = replay.value = error.value = undefined;
  }

  async function start(): Promise<void> {
    pending.value?.abort();
    error.value = undefined;
    const { signal } = (pending.value = new AbortController());
    try {
      const choice = { id, realization: realization.value, combiner: combiner.value };
      const answer = await api('runs.replay', choice, signal);
      if (signal.aborted) return;
      replay.value = answer;
      pending.value = undefined;
    } catch (failure) {
      if (signal.aborted) return;
      cancel();
      error.value = messageOf(failure);
    }
  }

  watch([realization, combiner], () => (seconds.value > LONGEST_UNASKED_S ? cancel() : start()), {
    immediate: true,
  });
  onScopeDispose(cancel);

  return {
    realization,
    combiner,
    replay,
    error,
    busy: computed(() => !!pending.value),
    seconds,
    start,
    cancel,
  };
}
