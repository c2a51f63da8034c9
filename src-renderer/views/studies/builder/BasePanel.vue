<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { parseDraft } from '#core/scenario/draft.ts';
import type { ScenarioDraft } from '#core/scenario/schema.ts';
import type { StudyKind } from '#core/study/kind.ts';
import { withLikelyTimes } from '#renderer/components/scenario/form-scenario.ts';
import { api } from '#renderer/api/client.ts';
import { UiButton, UiMenu, UiNotice, UiPanel, type MenuItem } from '#renderer/components/ui/index.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import ScenarioFacts from '../ScenarioFacts.vue';

const RECENT_RUNS = 8;

/** `backTo` names the section of the app in which the study is being put together. */
const { backTo } = defineProps<{
  base?: ScenarioDraft;
  kind: Pick<StudyKind, 'setsLength' | 'varies'>;
  /** The paths that the form varies, where the kind has none of its own. */
  varied?: string[];
  backTo: string;
}>();
/** The study's own scenario; without one, it follows the form of a new run. */
const own = defineModel<ScenarioDraft>('own');

const runs = useRunsStore();
const route = useRoute();
const router = useRouter();

async function takeRun(id: string) {
  own.value = withLikelyTimes(parseDraft(await api('runs.scenario', { id })));
}

watch(
  () => route.query.from,
  (id) => typeof id === 'string' && takeRun(id),
  { immediate: true },
);

const sources = computed((): MenuItem[] => [
  { label: 'The form of a new run', checked: !own.value, run: () => (own.value = undefined) },
  ...runs.runs
    .filter(({ group }) => group === null)
    .slice(0, RECENT_RUNS)
    .map((run, k) => ({ label: runs.shownName(run), separated: k === 0, run: () => takeRun(run.id) })),
]);

async function edit() {
  const undo = own.value && useDraftStore().load(own.value);
  own.value = undefined;
  await router.push('/new');
  toast(
    `The study follows this form. Go back to ${backTo} when it is ready.`,
    undo && { label: 'Restore my draft', run: undo },
  );
}
</script>

<template>
  <UiPanel title="Scenario" :subtitle="own ? own.name : 'From New run'">
    <template #actions>
      <UiMenu :items="sources"><UiButton variant="ghost" small>Take from…</UiButton></UiMenu>
      <UiButton :icon="Pencil" small @click="edit">Edit</UiButton>
    </template>
    <ScenarioFacts
      v-if="base"
      :scenario="base"
      :sets-length="kind.setsLength"
      :varied="kind.varies ?? varied"
    />
    <UiNotice v-else tone="warning">The form has a mistake. Edit it, or take a scenario from a run.</UiNotice>
  </UiPanel>
</template>
