<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { phaseFileBytes, type PhaseFormat } from '#core/atmosphere/phase-file.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import type { TurbulentModel } from '#core/atmosphere/probe.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import {
  TypedNumberField,
  UiButton,
  UiDialog,
  UiNotice,
  UiSegmented,
} from '#renderer/components/ui/index.ts';
import { download } from '#renderer/lib/download.ts';
import { formatBytes, formatCount, formatQuantity } from '#core/units/format.ts';
import type { Typed } from '#core/units/read.ts';
import { rangeError } from '#renderer/lib/issues.ts';
import { MODELS } from './models.ts';
import type { TaskInput } from './tasks/worker.ts';
import { useTask } from './use-task.ts';

/** A download is held in memory until it is saved. */
const LARGEST_BYTES = 250e6;
const FORMATS = { npy: 'NumPy (.npy)', csv: 'CSV' };
const SAMPLES = { min: 1, max: LIMITS.samples, integer: true };
const REALIZATIONS = { min: 1, max: LIMITS.realizations, integer: true };

const props = defineProps<{ scenario: Scenario }>();
const open = defineModel<boolean>('open', { required: true });

const model = ref<TurbulentModel>('frozen-flow');
const format = ref<PhaseFormat>('npy');
const samples = ref<Typed>(1000);
const realizations = ref<Typed>(10);

const request = computed(() => {
  if (rangeError(samples.value, SAMPLES) || rangeError(realizations.value, REALIZATIONS)) return undefined;
  return {
    scenario: { ...props.scenario, atmosphere: { ...props.scenario.atmosphere, model: model.value } },
    selection: { samples: Number(samples.value), realizations: Number(realizations.value), every: 1 },
    format: format.value,
  };
});
const bytes = computed(
  () => request.value && phaseFileBytes(request.value.scenario, request.value.selection, format.value),
);
const description = computed(() => {
  const { layout, signal, seed } = props.scenario;
  return `In radians, at ${formatCount(layout.antennas.length, 'antenna')} and ${formatQuantity(signal.sampleRateHz, 'Hz', 3)}: what a run with seed ${seed} draws.`;
});

const started = shallowRef<TaskInput<'phaseBlob'>>();
const { output, busy, error } = useTask('phaseBlob', () => started.value);
watch(output, (blob) => {
  if (blob && started.value)
    download(blob, `phases-${started.value.scenario.atmosphere.model}.${started.value.format}`);
  open.value = false;
});
watch([open, error], () => (started.value = undefined));
</script>

<template>
  <UiDialog v-model:open="open" title="Export drawn phases" :description>
    <div class="row wrap">
      <UiSegmented v-model="model" label="Model" :options="MODELS" />
      <UiSegmented v-model="format" label="Format" :options="FORMATS" />
    </div>
    <div class="field-grid">
      <TypedNumberField v-model="samples" label="Samples" help="Written after sample 0." v-bind="SAMPLES" />
      <TypedNumberField
        v-model="realizations"
        label="Realizations"
        help="Independent draws."
        v-bind="REALIZATIONS"
      />
    </div>
    <UiNotice v-if="bytes && bytes > LARGEST_BYTES" tone="warning">
      That is more than the {{ formatBytes(LARGEST_BYTES) }} that can be saved from here. The command
      <code>phaseup phases</code> writes files of any size.
    </UiNotice>
    <UiNotice v-if="error" tone="danger">{{ error }}</UiNotice>
    <template #footer>
      <span class="spacer muted">{{ bytes && `About ${formatBytes(bytes)}` }}</span>
      <UiButton @click="open = false">Cancel</UiButton>
      <UiButton
        variant="primary"
        :icon="Download"
        :busy
        :disabled="!bytes || bytes > LARGEST_BYTES"
        @click="started = request"
        >Export</UiButton
      >
    </template>
  </UiDialog>
</template>
