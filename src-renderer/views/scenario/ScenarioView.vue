<script setup lang="ts">
import { FolderOpen, RotateCcw, Save, Server } from '@lucide/vue';
import { useDropZone, useFileDialog } from '@vueuse/core';
import { computed, provide, ref, useTemplateRef, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { scenarioSchema } from '#core/scenario/schema.ts';
import { api } from '#renderer/api/client.ts';
import LayoutPicker from '#renderer/components/array/LayoutPicker.vue';
import LiveBudget from '#renderer/components/budget/LiveBudget.vue';
import ClusterDialog from '#renderer/components/cluster/ClusterDialog.vue';
import { budgetLoss } from '#renderer/components/prediction/budget-loss.ts';
import PredictionPanel from '#renderer/components/prediction/PredictionPanel.vue';
import { usePrediction } from '#renderer/components/prediction/use-prediction.ts';
import { originalName } from '#renderer/components/runs/run-names.ts';
import SourceEditor from '#renderer/components/scenario/SourceEditor.vue';
import {
  FORM_WARNINGS,
  TextField,
  UiButton,
  UiNotice,
  UiPanel,
  UiSegmented,
  UiView,
} from '#renderer/components/ui/index.ts';
import AtmosphereWithWeather from '#renderer/components/weather/AtmosphereWithWeather.vue';
import { issueAt } from '#renderer/lib/issues.ts';
import { onCommandKey } from '#renderer/lib/shortcuts.ts';
import { toastError } from '#renderer/lib/toasts.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import CombinersPanel from './CombinersPanel.vue';
import LaunchBar from './LaunchBar.vue';
import { openScenarioFile, saveScenarioFile } from './scenario-file.ts';
import ScenarioSummary from './ScenarioSummary.vue';
import SignalPanel from './SignalPanel.vue';
import SimulationPanel from './SimulationPanel.vue';
import { useEstimate } from './use-estimate.ts';
import { useLaunchName } from './use-launch-name.ts';

const SEEDS = [
  { value: true, label: 'Same seed' },
  { value: false, label: 'New seed' },
];

const draft = useDraftStore();
const runs = useRunsStore();
const route = useRoute();
const router = useRouter();
const launchName = useLaunchName();
const { estimate, refusal } = useEstimate();
const { predicted, failure } = usePrediction();
const predictedLoss = computed(() => predicted.value && budgetLoss(predicted.value));
provide(
  FORM_WARNINGS,
  computed(() => estimate.value?.warningDetails ?? []),
);

const parent = computed(() => runs.byId.get(draft.lineage.at(-1) ?? ''));
const sameSeed = computed({
  get: () => draft.input.seed === parent.value?.parameters.seed,
  set: (same) => (same && parent.value ? (draft.input.seed = parent.value.parameters.seed) : draft.reseed()),
});

/** The address loses its query afterwards, so that coming back does not undo later edits. */
async function clone(id: unknown) {
  if (typeof id !== 'string' || route.path !== '/new') return;
  try {
    const scenario = await api('runs.scenario', { id });
    draft.open({ ...scenario, name: originalName(scenario.name, runs.runs) });
    draft.lineage = [id];
    if (route.query.seed === 'new') draft.reseed();
  } catch (error) {
    toastError(error);
  }
  if (route.query.from === id) await router.replace('/new');
}
watch(() => route.query.from, clone, { immediate: true });

async function planPass() {
  (await import('../studies/pass/pass-form.ts')).usePassForm().own = undefined;
  await router.push('/pass');
}

const exporting = ref(false);

const chooser = useFileDialog({ accept: '.json,.jsonc,application/json', multiple: false, reset: true });
chooser.onChange((files) => files?.[0] && openScenarioFile(files[0]));

const picker = useTemplateRef('picker');
useDropZone(useTemplateRef('panes'), (files, { dataTransfer }) => {
  if (files && /\.jsonc?$/i.test(files[0].name)) void openScenarioFile(files[0]);
  else if (dataTransfer) picker.value?.previewDropped(dataTransfer);
});
onCommandKey('o', () => chooser.open());
onCommandKey('s', saveScenarioFile);
</script>

<template>
  <UiView title="New run" subtitle="Describe a scenario, then launch it" help="scenario" fill>
    <template #actions>
      <UiButton :icon="RotateCcw" variant="ghost" @click="draft.open()">Reset</UiButton>
      <UiButton :icon="FolderOpen" @click="chooser.open()">Open…</UiButton>
      <UiButton :icon="Save" @click="saveScenarioFile">Save as JSON</UiButton>
      <UiButton :icon="Server" :disabled="!draft.scenario" @click="exporting = true"
        >Export for a cluster…</UiButton
      >
      <ClusterDialog
        v-if="exporting && draft.scenario"
        v-model:open="exporting"
        :name="draft.scenario.name"
        :scenarios="[draft.scenario]"
      />
    </template>
    <div ref="panes" class="panes">
      <div class="sections stack">
        <UiNotice v-if="parent">
          Based on “{{ parent.name }}”. The same seed gives the same noise, so any difference comes from your
          edits.
          <template #actions
            ><UiSegmented v-model="sameSeed" label="Noise" :options="SEEDS" small
          /></template>
        </UiNotice>
        <UiPanel title="Array"
          ><LayoutPicker ref="picker" v-model="draft.input.layout" :issues="draft.issues"
        /></UiPanel>
        <UiPanel title="Source"
          ><template #actions
            ><UiButton variant="ghost" small @click="planPass">Follow it over a pass</UiButton></template
          ><SourceEditor
            v-model="draft.input.source"
            :atmosphere="draft.input.atmosphere"
            :issues="draft.issues"
        /></UiPanel>
        <UiPanel title="Atmosphere">
          <template #actions><UiButton to="/atmosphere" variant="ghost" small>Explore it</UiButton></template>
          <AtmosphereWithWeather :issues="draft.issues" />
        </UiPanel>
        <SignalPanel />
        <SimulationPanel />
        <CombinersPanel />
      </div>
      <section class="side" aria-label="Summary">
        <div class="summary stack">
          <TextField
            :model-value="draft.input.name"
            label="Name"
            :help="scenarioSchema.shape.name.unwrap().description"
            :placeholder="draft.scenario?.name"
            :error="issueAt(draft.issues, 'name')"
            compact
            @update:model-value="draft.input.name = $event || undefined"
          />
          <p v-if="launchName !== draft.scenario?.name" class="field-note">
            That name is taken, so this run will be “{{ launchName }}”.
          </p>
          <ScenarioSummary :estimate :refusal>
            <LiveBudget v-if="draft.input.link" :scenario="draft.scenario" :loss="predictedLoss" />
            <PredictionPanel :scenario="draft.scenario" :predicted :failure />
          </ScenarioSummary>
        </div>
        <LaunchBar />
      </section>
    </div>
  </UiView>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: 100% / minmax(0, 1fr) clamp(324px, 27vw, 420px);
  height: 100%;
}
.sections {
  padding: 16px max(16px, (100% - 1200px) / 2);
  overflow: auto;
  scroll-padding-block: 40px 90px;
}
.sections :deep(.field-grid) {
  grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
}
.side {
  display: flex;
  flex-direction: column;
  border-left: 1px solid var(--border);
  background: var(--surface);
}
.summary {
  flex: 1;
  padding: 12px;
  overflow: auto;
}
</style>
