<script setup lang="ts">
import { computed } from 'vue';
import type { Replay } from '#core/replay/replay.ts';
import type { Stretch } from '#core/replay/tally.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import ChartPanel from '#renderer/components/chart/ChartPanel.vue';
import { UiNotice } from '#renderer/components/ui/index.ts';
import { formatNumber } from '#core/units/format.ts';
import ErrorRates from './ErrorRates.vue';
import { constellationFigure } from './symbol-figures.ts';

const { scenario, replay, stretch } = defineProps<{ scenario: Scenario; replay: Replay; stretch: Stretch }>();

const { modulation } = scenario.signal;
const before = computed(() =>
  constellationFigure('before', stretch, modulation, 'First antenna, normalized.'),
);
const after = computed(() => {
  const scaling = replay.normalized
    ? 'Normalized by the true w†s.'
    : 'Normalized by the Wiener gain, with any loading.';
  return constellationFigure('after', stretch, modulation, scaling);
});
</script>

<template>
  <UiNotice v-if="replay.probed">
    The block engine draws no single samples. These are fresh test symbols, sent through this realization's
    phases and the weights in force at its report points.
  </UiNotice>
  <UiNotice v-else-if="replay.countedEvery > 1">
    One symbol in {{ formatNumber(replay.countedEvery) }} is counted: forming this combiner's weights for each
    would take far longer than the run did.
  </UiNotice>
  <UiNotice v-if="replay.normalized">
    This combiner has no absolute gain or phase, so its output is normalized by the true w†s, as if the
    receiver behind it tracked both perfectly.
  </UiNotice>
  <div class="pair">
    <ChartPanel :figure="before" :height="360" />
    <ChartPanel
      :figure="after"
      :height="360"
      :message="stretch.after.symbols === 0 ? 'No weights were in force.' : undefined"
    />
  </div>
  <UiNotice v-if="modulation === 'tone'">
    A tone carries no symbols, so it has no symbol errors. For an error rate, clone the run and choose a
    modulation.
  </UiNotice>
  <ErrorRates v-else :replay :stretch :modulation />
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--gap);
}
</style>
