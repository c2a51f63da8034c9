<script setup lang="ts">
import { computed } from 'vue';
import { resolveLayout } from '#core/array/resolve-layout.ts';
import { formatBytes, formatCount, formatDuration, formatLength, formatNumber } from '#core/units/format.ts';
import { baselineRange } from '#core/array/statistics.ts';
import { describeIssue } from '#core/base/errors.ts';
import { usesField } from '#core/scenario/atmosphere-models.ts';
import { layoutSchema } from '#core/scenario/layout.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import type { RunEstimate } from '#main/api/types.ts';
import ArrayMap from '#renderer/components/array/ArrayMap.vue';
import { UiButton, UiNotice } from '#renderer/components/ui/index.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { blockAdvice } from './block-advice.ts';

defineProps<{ estimate?: RunEstimate; refusal?: string }>();

const draft = useDraftStore();

// Apart from the rest of the draft, so that an error elsewhere leaves the map standing.
const layout = computed(() => draft.input.layout);
const antennas = computed(
  () => attempt(() => resolveLayout(parseWith(layoutSchema, layout.value))).value?.antennas,
);
const longestM = computed(() => antennas.value && baselineRange(antennas.value)?.longestM);

const angle = (value: unknown) => (typeof value === 'number' ? value : undefined);
const windFromDeg = computed(() => {
  const { model, windSpeedMps, windFromDeg } = draft.scenario?.atmosphere ?? draft.input.atmosphere;
  return usesField({ model }, 'windFromDeg') && windSpeedMps !== 0 ? angle(windFromDeg) : undefined;
});
const advice = computed(() => blockAdvice(draft.document, draft.scenario));
const durationS = computed(
  () => draft.scenario && draft.scenario.samples / draft.scenario.signal.sampleRateHz,
);
const roughly = (value?: number) => value && Number(value.toPrecision(2));
</script>

<template>
  <UiNotice v-for="text in new Set(draft.issues.map(describeIssue))" :key="text" tone="danger">{{
    text
  }}</UiNotice>
  <UiNotice v-if="refusal" tone="danger">{{ refusal }}</UiNotice>
  <UiNotice v-for="warning in new Set(estimate?.warnings)" :key="warning" tone="warning">{{
    warning
  }}</UiNotice>
  <UiNotice v-if="advice">
    {{ advice.text }}
    <template v-if="advice.applies" #actions>
      <UiButton small aria-label="Use it: the block engine" @click="draft.input.engine = 'block'"
        >Use it</UiButton
      >
    </template>
  </UiNotice>
  <slot />
  <div class="map">
    <ArrayMap
      v-if="antennas"
      :antennas
      :wind-from-deg
      :source-azimuth-deg="angle((draft.scenario ?? draft.input).source.azimuthDeg)"
    />
    <p v-else class="muted">Mend the layout to see it here.</p>
  </div>
  <dl class="readouts">
    <dt>Antennas</dt>
    <dd>{{ formatNumber(antennas?.length) }}</dd>
    <dt>Longest baseline</dt>
    <dd>{{ longestM === undefined ? '–' : formatLength(longestM) }}</dd>
    <dt>Simulated duration</dt>
    <dd>{{ formatDuration(durationS) }}</dd>
    <dt>Estimated time</dt>
    <dd>
      {{ formatDuration(roughly(estimate?.seconds)) }}
      <span v-if="estimate" class="muted">on {{ formatCount(estimate.workers, 'worker') }}</span>
    </dd>
    <dt>Estimated memory</dt>
    <dd>{{ formatBytes(roughly(estimate?.bytes)) }}</dd>
  </dl>
</template>

<style scoped>
.map {
  display: grid;
  grid-template: 100% / 100%;
  height: clamp(200px, 32vh, 320px);
  min-height: 150px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.map > p {
  margin: auto;
}
</style>
