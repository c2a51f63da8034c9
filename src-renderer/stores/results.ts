import { computed, onScopeDispose, shallowRef, toValue, watch, type MaybeRefOrGetter } from 'vue';
import type { Result } from '#core/metrics/result.ts';
import { unpackResult } from '#core/result-files/packed-result.ts';
import { messageOf } from '#core/base/errors.ts';
import { api } from '../api/client.ts';
import { useRunsStore } from './runs.ts';

/** Live curves are fetched for at most a quarter of the time, so that watching does not slow the run. */
const REST_FACTOR = 3;
const LEAST_REST_MS = 400;

/** The results of some runs, by id. They sharpen while runs are under way; a run with no curve yet has no entry. */
export function useResults(ids: MaybeRefOrGetter<readonly string[]>) {
  const store = useRunsStore();
  const results = shallowRef<ReadonlyMap<string, Result>>(new Map());
  const errors = shallowRef<ReadonlyMap<string, string>>(new Map());
  const busy = shallowRef(false);
  const held = shallowRef<ReadonlyMap<string, string>>(new Map());
  let restUntil = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** For each run that has curves, a text that changes when they do. */
  const wanted = computed(() => {
    const versions = new Map<string, string>();
    for (const id of toValue(ids)) {
      const run = store.byId.get(id);
      const realizations = Math.max(store.progress.get(id)?.realizations ?? 0, run?.realizationsDone ?? 0);
      if (realizations > 0) versions.set(id, run?.status === 'done' ? 'done' : String(realizations));
    }
    return versions;
  });

  async function fetchResults(stale: string[], versions: Map<string, string>): Promise<void> {
    const nextResults = new Map([...results.value].filter(([id]) => versions.has(id)));
    const nextErrors = new Map([...errors.value].filter(([id]) => versions.has(id) && !stale.includes(id)));
    const fetchOne = async (id: string) => {
      try {
        const bytes = await api('runs.result', { id });
        if (bytes.length > 0) nextResults.set(id, unpackResult(bytes));
      } catch (error) {
        nextErrors.set(id, messageOf(error));
      }
    };
    await Promise.all(stale.map(fetchOne));
    results.value = nextResults;
    errors.value = nextErrors;
    held.value = versions;
  }

  async function update(): Promise<void> {
    clearTimeout(timer);
    const versions = wanted.value;
    const stale = [...versions.keys()].filter((id) => held.value.get(id) !== versions.get(id));
    if (busy.value || (stale.length === 0 && held.value.size === versions.size)) return;
    const started = performance.now();
    const canWait =
      stale.length > 0 && stale.every((id) => held.value.has(id) && versions.get(id) !== 'done');
    if (canWait && started < restUntil) {
      timer = setTimeout(update, restUntil - started);
      return;
    }
    busy.value = true;
    await fetchResults(stale, versions);
    busy.value = false;
    restUntil = performance.now() + Math.max(LEAST_REST_MS, REST_FACTOR * (performance.now() - started));
  }

  watch([wanted, busy], update, { immediate: true });
  onScopeDispose(() => clearTimeout(timer));

  const loading = computed(
    () => (!store.loaded && !store.error) || [...wanted.value.keys()].some((id) => !held.value.has(id)),
  );
  return { results, errors, loading };
}
