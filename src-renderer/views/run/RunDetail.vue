<script setup lang="ts">
import { ChartLine, Copy, Save } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { runColumns } from '#core/analysis/run-budget.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { messageOf } from '#core/base/errors.ts';
import type { RunSummary } from '#main/api/types.ts';
import { api } from '#renderer/api/client.ts';
import BudgetPanel from '#renderer/components/budget/BudgetPanel.vue';
import RunState from '#renderer/components/runs/RunState.vue';
import { saveScenario } from '#renderer/lib/save-scenario.ts';
import { UiButton, UiNotice, UiView } from '#renderer/components/ui/index.ts';
import { formatDate } from '#renderer/lib/format-date.ts';
import { useResults } from '#renderer/stores/results.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import ApertureLossPanel from './ApertureLossPanel.vue';
import RealizationSection from './RealizationSection.vue';
import RunSettings from './RunSettings.vue';
import RunSummaryTable from './RunSummaryTable.vue';
import { shownWarnings } from '#core/analysis/shown-warnings.ts';

const { run } = defineProps<{ run: RunSummary }>();

const store = useRunsStore();
const { results, errors } = useResults(() => [run.id]);
const result = computed(() => results.value.get(run.id));

const budgets = computed(() => result.value?.scenario.link && runColumns(result.value));
const scenario = shallowRef<Scenario>();
const unreadable = shallowRef<string>();
api('runs.scenario', { id: run.id }).then(
  (stored) => (scenario.value = stored),
  (error) => (unreadable.value = messageOf(error)),
);
const faults = computed(
  () => new Set([run.error, unreadable.value, errors.value.get(run.id)].filter(Boolean)),
);
</script>

<template>
  <UiView :title="run.name" :subtitle="formatDate(run.createdAt)" help="link">
    <template #actions>
      <RunState :run class="state" />
      <UiButton :icon="ChartLine" :to="`/compare?runs=${encodeURIComponent(run.id)}`">Compare</UiButton>
      <UiButton :icon="Copy" :to="`/new?from=${encodeURIComponent(run.id)}`">Clone</UiButton>
      <UiButton :icon="Save" @click="saveScenario(run)">Save as JSON</UiButton>
    </template>
    <UiNotice v-if="run.trashedAt !== null">
      This run is in the trash.
      <template #actions><UiButton small @click="store.restore([run.id])">Restore</UiButton></template>
    </UiNotice>
    <UiNotice v-for="fault in faults" :key="String(fault)" tone="danger">{{ fault }}</UiNotice>
    <UiNotice v-for="warning in result && shownWarnings(result)" :key="warning" tone="warning">{{
      warning
    }}</UiNotice>
    <div class="columns">
      <div class="stack">
        <RunSummaryTable :run :result />
        <ApertureLossPanel v-if="result" :result />
        <BudgetPanel v-if="budgets" :columns="budgets" :name="run.name" />
        <RealizationSection v-if="scenario" :id="run.id" :scenario />
      </div>
      <RunSettings :run :scenario />
    </div>
  </UiView>
</template>

<style scoped>
.state {
  flex: none;
}
.state:has([role='progressbar'], progress) {
  width: 190px;
}
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr) clamp(300px, 24%, 380px);
  align-items: start;
  gap: var(--gap);
}
</style>
