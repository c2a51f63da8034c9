import { promiseTimeout } from '@vueuse/core';
import { shallowRef, watch } from 'vue';
import { messageOf } from '#core/base/errors.ts';
import type { RunEstimate } from '#main/api/types.ts';
import { api } from '#renderer/api/client.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';

const TYPING_PAUSE_MS = 150;

/** What the draft would cost on the machine that runs it, or why that machine refuses it. */
export function useEstimate() {
  const draft = useDraftStore();
  const runs = useRunsStore();
  const estimate = shallowRef<RunEstimate>();
  const refusal = shallowRef<string>();

  async function ask(signal: AbortSignal) {
    try {
      await promiseTimeout(TYPING_PAUSE_MS);
      estimate.value = await api('runs.estimate', { scenario: draft.document }, signal);
    } catch (error) {
      if (signal.aborted) return;
      estimate.value = undefined;
      refusal.value = messageOf(error);
    }
  }

  watch(
    [() => draft.scenario, () => Boolean(runs.error)],
    ([scenario, isCutOff], _, onCleanup) => {
      const request = new AbortController();
      onCleanup(() => request.abort());
      refusal.value = undefined;
      if (scenario && !isCutOff) void ask(request.signal);
      else estimate.value = undefined;
    },
    { immediate: true },
  );
  return { estimate, refusal };
}
