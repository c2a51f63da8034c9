<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { formatQuantity } from '#core/units/quantity.ts';
import { describeLayout } from '#core/array/describe-layout.ts';
import { combinerLabels } from '#core/scenario/combiner-label.ts';
import { parseDraft } from '#core/scenario/draft.ts';
import { api } from '#renderer/api/client.ts';
import { UiButton, UiMenu, UiNotice, UiPanel, type MenuItem } from '#renderer/components/ui/index.ts';
import { formatCount } from '#renderer/lib/format.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import { useStudyForm } from './study-form.ts';

const RECENT_RUNS = 8;

const form = useStudyForm();
const runs = useRunsStore();
const route = useRoute();
const router = useRouter();

async function takeRun(id: string) {
  form.own = parseDraft(await api('runs.scenario', { id }));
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

const facts = computed(() => {
  if (!form.base) return [];
  const { layout, source, atmosphere, signal, combiners, samples, realizations } = form.base;
  const model = form.variableOf('atmosphere.model')?.field;
  const link = [
    formatQuantity(signal.sampleRateHz, 'Hz'),
    `${formatQuantity(signal.snrDb, 'dB')} per antenna`,
  ];
  const sky = [
    formatQuantity(source.carrierHz, 'Hz'),
    `${formatQuantity(source.elevationDeg, '°')} elevation`,
  ];
  return Object.entries({
    Layout: describeLayout(layout),
    Sky: [model?.type === 'choice' && model.choices[atmosphere.model], ...sky].join(', '),
    Signal: link.join(', '),
    Combiners: combinerLabels(combiners, signal.sampleRateHz).join('; '),
    ...(!form.searches && {
      Length: `${formatCount(samples, 'sample')}, ${formatCount(realizations, 'realization')}`,
    }),
  });
});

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
    <dl v-if="form.base" class="readouts">
      <template v-for="[term, text] in facts" :key="term">
        <dt>{{ term }}</dt>
        <dd>{{ text }}</dd>
      </template>
    </dl>
    <UiNotice v-else tone="warning">The form has a mistake. Edit it, or take a scenario from a run.</UiNotice>
  </UiPanel>
</template>

<style scoped>
.readouts dd {
  font-weight: 400;
  text-align: left;
  overflow-wrap: anywhere;
}
</style>
