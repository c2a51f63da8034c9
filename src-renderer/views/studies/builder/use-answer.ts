import { promiseTimeout } from '@vueuse/core';
import { shallowRef, watch } from 'vue';
import { messageOf, type Issue } from '#core/base/errors.ts';
import { ApiError } from '#renderer/api/client.ts';

const TYPING_PAUSE_MS = 200;

/**
 * The main process's answer to a question that changes as a form is edited, or why there is none. The first is
 * asked at once, and later ones when typing pauses. The last answer stays while the next is pending.
 */
export function useAnswer<Question, Answer>(
  question: () => Question | undefined,
  ask: (question: Question, signal: AbortSignal) => Promise<Answer>,
) {
  const answer = shallowRef<Answer>();
  const issues = shallowRef<Issue[]>([]);
  const isPending = shallowRef(false);
  watch(
    question,
    async (value, before, onCleanup) => {
      const request = new AbortController();
      onCleanup(() => request.abort());
      issues.value = [];
      isPending.value = value !== undefined;
      if (value === undefined) return void (answer.value = undefined);
      if (before !== undefined) await promiseTimeout(TYPING_PAUSE_MS);
      try {
        const answered = await ask(value, request.signal);
        if (request.signal.aborted) return;
        answer.value = answered;
      } catch (cause) {
        if (request.signal.aborted) return;
        const hasIssues = cause instanceof ApiError && cause.issues.length > 0;
        issues.value = hasIssues ? cause.issues : [{ path: '', message: messageOf(cause) }];
        answer.value = undefined;
      }
      isPending.value = false;
    },
    { immediate: true },
  );
  return { answer, issues, isPending };
}
