import { promiseTimeout } from '@vueuse/core';
import { shallowRef, watch } from 'vue';
import { messageOf } from '#core/base/errors.ts';
import type { StudyEstimate } from '#main/api/types.ts';
import { api } from '#renderer/api/client.ts';

const TYPING_PAUSE_MS = 200;

/** The cost of a sweep, or why it cannot run. Both are undefined while the answer is on its way. */
export function useEstimate(sweep: () => unknown) {
  const estimate = shallowRef<StudyEstimate>();
  const error = shallowRef<string>();
  watch(
    sweep,
    async (value, _, onCleanup) => {
      const request = new AbortController();
      onCleanup(() => request.abort());
      estimate.value = error.value = undefined;
      if (value === undefined) return;
      await promiseTimeout(TYPING_PAUSE_MS);
      try {
        const answer = await api('studies.estimate', { sweep: value }, request.signal);
        if (!request.signal.aborted) estimate.value = answer;
      } catch (cause) {
        if (!request.signal.aborted) error.value = messageOf(cause);
      }
    },
    { immediate: true },
  );
  return { estimate, error };
}
