<script setup lang="ts">
import { Activity, FolderOpen, SlidersHorizontal } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { fitOptionsSchema } from '#core/analysis/fit/options.ts';
import { describeIssue } from '#core/base/errors.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import type { ScenarioRecord } from '#core/scenario/record.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import RecordImport from '#renderer/components/record/RecordImport.vue';
import { SchemaFields, UiButton, UiEmpty, UiNotice } from '#renderer/components/ui/index.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { fetchRecord } from '#renderer/lib/records.ts';
import { toastError } from '#renderer/lib/toasts.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import FitResult from './FitResult.vue';
import {
  busy,
  cancelFit,
  chooseRecord,
  isOutdated,
  issues,
  options,
  outcome,
  record,
  startFit,
} from './state.ts';
import type { FitRequest } from './worker.ts';

const props = defineProps<{ scenario?: Scenario }>();
const draft = useDraftStore();
const showsOptions = ref(false);

/** The record that the new run's form replays, unless it is the one here. */
const formRecord = computed(() => {
  const held = draft.input.atmosphere.record as ScenarioRecord | undefined;
  return record.value && 'digest' in record.value && record.value.digest === held?.digest ? undefined : held;
});
const mistyped = computed(() => attempt(() => parseWith(fitOptionsSchema, options.value)).issues);
const outdated = computed(() => !props.scenario || isOutdated(props.scenario));

watch(
  issues,
  ([first]) => (showsOptions.value ||= first !== undefined && first.path in fitOptionsSchema.shape),
);
watch(options, () => (issues.value = []));

function fit() {
  if (mistyped.value.length > 0) showsOptions.value = true;
  else if (props.scenario) startFit(props.scenario);
}

function take(chosen: FitRequest['record']) {
  chooseRecord(chosen);
  fit();
}

async function takeFromForm(facts: ScenarioRecord) {
  const whole = await fetchRecord(facts);
  const { recordCarrierHz } = draft.input.atmosphere;
  if (recordCarrierHz !== undefined) options.value = { ...options.value, measuredAtHz: recordCarrierHz };
  take(whole);
}
</script>

<template>
  <div class="stack">
    <RecordImport v-slot="{ browse }" :antennas="scenario?.layout.antennas" @imported="take">
      <UiEmpty
        v-if="!record"
        :icon="Activity"
        title="Fit the weather to your measurements"
        text="Set the array and the source on the left as they were, then import a log of phases or delays. The fit gives the strength and the wind, and a long record a site’s percentiles."
      >
        <UiButton :icon="FolderOpen" variant="primary" @click="browse">Import a record…</UiButton>
        <UiButton v-if="formRecord" @click="takeFromForm(formRecord).catch(toastError)"
          >Fit the form’s record</UiButton
        >
      </UiEmpty>
      <div v-else class="row wrap">
        <strong class="name">{{ record.name }}</strong>
        <span class="muted" role="status">{{ busy ? 'Fitting…' : '' }}</span>
        <span class="spacer" />
        <UiButton v-if="formRecord" variant="ghost" @click="takeFromForm(formRecord).catch(toastError)"
          >Fit the form’s record</UiButton
        >
        <UiButton :icon="FolderOpen" @click="browse">Another record…</UiButton>
        <UiButton
          :icon="SlidersHorizontal"
          :aria-expanded="showsOptions"
          @click="showsOptions = !showsOptions"
          >Options</UiButton
        >
        <UiButton
          class="go"
          :variant="!busy && (outdated || !outcome) ? 'primary' : undefined"
          :disabled="!busy && !scenario"
          @click="busy ? cancelFit() : fit()"
        >
          {{ busy ? 'Cancel' : 'Fit' }}
        </UiButton>
      </div>
    </RecordImport>
    <template v-if="record">
      <SchemaFields
        v-if="showsOptions"
        v-model="options"
        :schema="fitOptionsSchema"
        :omit="record.quantity === 'delay' ? ['measuredAtHz'] : []"
        :issues="[...mistyped, ...issues]"
      />
      <UiNotice v-if="issues.length > 0 && !(issues[0].path in fitOptionsSchema.shape)" tone="danger">
        Could not fit: {{ describeIssue(issues[0]) }}.
      </UiNotice>
      <UiNotice v-if="outcome && outdated && !busy">
        The array, the source, the layer or an option has changed since this fit. Fit again to use it.
      </UiNotice>
      <FitResult v-if="outcome" :fit="outcome.fit" :scenario :busy :is-outdated="outdated" />
      <p v-else-if="!busy && issues.length === 0" class="muted">
        Press Fit to estimate the strength and the wind.
      </p>
    </template>
  </div>
</template>

<style scoped>
.name {
  min-width: 0;
  overflow-wrap: anywhere;
}
.go {
  min-width: 68px;
}
</style>
