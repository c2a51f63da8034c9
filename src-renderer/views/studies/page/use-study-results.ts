import { watchThrottled } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import { messageOf } from '#core/base/errors.ts';
import type { StudyResult } from '#core/study/study.ts';
import type { StudySummary } from '#main/api/types.ts';
import { api } from '#renderer/api/client.ts';
import { useStudiesStore } from '#renderer/stores/studies.ts';

/** Short runs can finish many times a second; the charts are redrawn no more often than this. */
const REFRESH_MS = 700;

/** The results of some studies, in their order, kept current as runs finish. One still on its way is left out. */
export function useStudyResults(studies: () => StudySummary[]) {
  const store = useStudiesStore();
  const byId = shallowRef(new Map<string, StudyResult>());
  const error = shallowRef<string>();
  let latest = 0;

  async function fetchAll(): Promise<void> {
    const request = ++latest;
    try {
      const entries = await Promise.all(
        studies().map(async ({ id }) => [id, await api('studies.result', { id })] as const),
      );
      if (request !== latest) return;
      byId.value = new Map(entries);
      error.value = undefined;
    } catch (cause) {
      if (request === latest) error.value = messageOf(cause);
    }
  }

  const state = () =>
    JSON.stringify(
      studies().map((study) => [study.id, study.name, study.runIds, store.progressOf(study).done]),
    );
  watchThrottled(state, fetchAll, { throttle: REFRESH_MS, immediate: true });
  return { results: computed(() => studies().flatMap(({ id }) => byId.value.get(id) ?? [])), error };
}
