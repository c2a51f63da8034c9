<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { parseDraft } from '#core/scenario/draft.ts';
import { withLikelyTimes } from '#renderer/components/scenario/form-scenario.ts';
import { api } from '#renderer/api/client.ts';
import { UiButton, UiMenu, UiNotice, UiPanel, type MenuItem } from '#renderer/components/ui/index.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import ScenarioFacts from '../ScenarioFacts.vue';
import { useStudyForm } from './study-form.ts';

const RECENT_RUNS = 8;

const form = useStudyForm();
const runs = useRunsStore();
const route = useRoute();
const router = useRouter();

async function takeRun(id: string) {
  form.own = withLikelyTimes(parseDraft(await api('runs.scenario', { id })));
}

watch(
  () => route.query.from,
  (id) => typeof id === 'string' && takeRun(id),
  { immediate: true },
);

const sources = computed((): MenuItem[] => [
  { label: 'The form of a new run', checked: !form.own, run: () => (form.own = undefined) },
  ...runs.runs
    .filter(({ group }) => group === null)
    .slice(0, RECENT_RUNS)
    .map(({ id, name }, k) => ({ label: name, separated: k === 0, run: () => takeRun(id) })),
]);

async function edit() {
  const undo = form.own && useDraftStore().load(form.own);
  form.own = undefined;
  await router.push('/new');
  toast(
    'The study follows this form. Go back to Studies when it is ready.',
    undo && { label: 'Restore my draft', run: undo },
  );
}
</script>

<template>
  <UiPanel title="Scenario" :subtitle="form.own ? form.own.name : 'As in the form of a new run'">
    <template #actions>
      <UiMenu :items="sources"><UiButton variant="ghost" small>Take from…</UiButton></UiMenu>
      <UiButton :icon="Pencil" small @click="edit">Edit</UiButton>
    </template>
    <ScenarioFacts v-if="form.base" :scenario="form.base" :sets-length="form.kind.setsLength" />
    <UiNotice v-else tone="warning">The form has a mistake. Edit it, or take a scenario from a run.</UiNotice>
  </UiPanel>
</template>
