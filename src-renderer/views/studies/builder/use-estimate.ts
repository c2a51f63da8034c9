import { computed } from 'vue';
import { describeIssue } from '#core/base/errors.ts';
import { api } from '#renderer/api/client.ts';
import { useAnswer } from './use-answer.ts';

/** The cost of a study, or why it cannot run. Both are undefined while the answer is on its way. */
export function useEstimate(study: () => unknown) {
  const { answer, issues, isPending } = useAnswer(study, (sweep, signal) =>
    api('studies.estimate', { sweep }, signal),
  );
  return {
    estimate: computed(() => (isPending.value ? undefined : answer.value)),
    error: computed(() => issues.value.map(describeIssue).at(0)),
  };
}
