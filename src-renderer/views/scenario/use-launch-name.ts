import { computed } from 'vue';
import { nameForLaunch } from '#renderer/components/runs/run-names.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';

/** The name that the draft would be stored under; undefined while it has errors. */
export function useLaunchName() {
  const [draft, runs] = [useDraftStore(), useRunsStore()];
  return computed(() => draft.scenario && nameForLaunch(draft.scenario, runs.runs));
}
