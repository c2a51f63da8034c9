<script setup lang="ts">
import { ArrowRight, Download } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { theoryWarnings } from '#core/analysis/atmosphere-theory.ts';
import { describeIssue } from '#core/base/errors.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { isTurbulent } from '#core/scenario/atmosphere-models.ts';
import { UiButton, UiNotice, UiTabs, UiView } from '#renderer/components/ui/index.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import DrawnTab from './DrawnTab.vue';
import EffectsTab from './EffectsTab.vue';
import ExportDialog from './ExportDialog.vue';
import FitTab from './fit/FitTab.vue';
import KeyFigures from './KeyFigures.vue';
import ParameterPane from './ParameterPane.vue';
import ScreenTab from './ScreenTab.vue';
import TheoryTab from './TheoryTab.vue';
import TracesTab from './TracesTab.vue';

const TABS = {
  theory: 'Correlation',
  effects: 'Dishes and slew',
  traces: 'Phase traces',
  drawn: 'Drawn over theory',
  screen: 'Drifting screen',
  fit: 'Fit a record',
};

const draft = useDraftStore();
const router = useRouter();
const tab = ref<keyof typeof TABS>('theory');
const thresholdDeg = ref(1);
const exporting = ref(false);

/** Only the part of the draft that shapes the atmosphere, so that a fault elsewhere in it does not matter here. */
const parsed = computed(() => {
  const { layout, source, atmosphere, weather, signal, seed } = draft.input;
  return attempt(() =>
    parseScenario({
      layout,
      source,
      atmosphere: { ...atmosphere, model: 'frozen-flow' },
      weather,
      signal: { sampleRateHz: signal.sampleRateHz },
      combiners: [{ kind: 'fixed' }],
      seed,
    }),
  );
});
const scenario = computed(() => parsed.value.value);
const warnings = computed(() => (scenario.value ? theoryWarnings(scenario.value) : []));

/** A draft with no atmosphere, or a recorded one, would ignore all that was set here. */
function useInRun() {
  const { atmosphere } = draft.input;
  if (!isTurbulent(atmosphere)) draft.input.atmosphere = { ...atmosphere, model: 'frozen-flow' };
  void router.push('/new');
}
</script>

<template>
  <UiView title="Atmosphere" subtitle="These parameters are shared with the new run’s form" help="model" fill>
    <template #actions>
      <UiButton :icon="Download" :disabled="!scenario" @click="exporting = true">Export phases…</UiButton>
      <UiButton :icon="ArrowRight" @click="useInRun">Use in a run</UiButton>
    </template>
    <div class="panes">
      <ParameterPane v-model:threshold-deg="thresholdDeg" :issues="parsed.issues" />
      <div class="results stack">
        <UiNotice v-if="!scenario" tone="danger">
          {{ describeIssue(parsed.issues[0]) }}. Nothing below is updated until that is mended.
        </UiNotice>
        <KeyFigures :scenario :threshold-deg />
        <UiNotice v-for="warning in warnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
        <UiTabs v-model="tab" label="Charts" :options="TABS">
          <template #theory><TheoryTab :scenario /></template>
          <template #effects><EffectsTab :scenario /></template>
          <template #traces><TracesTab :scenario /></template>
          <template #drawn><DrawnTab :scenario /></template>
          <template #screen><ScreenTab :scenario /></template>
          <template #fit><FitTab :scenario /></template>
        </UiTabs>
      </div>
    </div>
    <ExportDialog v-if="scenario" v-model:open="exporting" :scenario />
  </UiView>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template-columns: 350px minmax(0, 1fr);
  width: 100%;
  height: 100%;
}
.results {
  padding: 12px;
  overflow-y: auto;
}
.results > :deep(*) {
  flex: none;
}
</style>
