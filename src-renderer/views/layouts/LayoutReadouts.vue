<script setup lang="ts">
import { useMousePressed, watchDebounced } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import { describeSite } from '#core/scenario/site.ts';
import { formatLength, formatNumber } from '#core/units/format.ts';
import { layoutWarnings } from '#core/array/layout-warnings.ts';
import { baselineHistogram, baselineRange, equivalentDiameterM } from '#core/array/statistics.ts';
import { messagesOf } from '#core/base/warning.ts';
import ChartPanel from '#renderer/components/chart/ChartPanel.vue';
import type { Figure } from '#renderer/components/chart/figure.ts';
import { UiNotice, UiPanel } from '#renderer/components/ui/index.ts';
import { useLayoutEditor } from '#renderer/stores/layout-editor.ts';

const BINS = 30;

const editor = useLayoutEditor();

/** Baselines cost N², and a new warning resizes the map, so both wait until a drag is over. */
const antennas = shallowRef(editor.antennas);
const { pressed } = useMousePressed();
watchDebounced([() => editor.antennas, pressed], () => pressed.value || (antennas.value = editor.antennas), {
  debounce: 150,
});

const range = computed(() => baselineRange(antennas.value));
const dishM = computed(() => equivalentDiameterM(antennas.value));
const warnings = computed(() => messagesOf(layoutWarnings(antennas.value)));
const length = (metres?: number) => (metres === undefined ? '–' : formatLength(metres));

const figure = computed((): Figure => {
  const longestM = range.value?.longestM || 1;
  const counts = baselineHistogram(antennas.value, longestM, BINS);
  const x = counts.map((_, k) => ((k + 0.5) * longestM) / BINS);
  return {
    title: 'Baselines',
    x: { label: 'Length', unit: 'm', min: 0 },
    y: { label: 'Pairs', min: 0, integer: true },
    series: range.value ? [{ kind: 'bars', name: 'Pairs', x, y: counts, barWidth: longestM / BINS }] : [],
  };
});
</script>

<template>
  <div class="stack summary">
    <UiNotice v-for="warning in warnings" :key="warning" tone="warning">{{ warning }}</UiNotice>
    <div class="figures">
      <UiPanel title="Summary">
        <dl class="readouts small">
          <dt>Antennas</dt>
          <dd>{{ formatNumber(antennas.length) }}</dd>
          <dt>Shortest baseline</dt>
          <dd>{{ length(range?.shortestM) }}</dd>
          <dt>Longest baseline</dt>
          <dd>{{ length(range?.longestM) }}</dd>
          <dt>Collecting area</dt>
          <dd>{{ dishM === null ? '–' : `${formatNumber((Math.PI / 4) * dishM ** 2)} m²` }}</dd>
          <dt>As one dish</dt>
          <dd>{{ dishM === null ? 'needs diameters' : formatLength(dishM) }}</dd>
        </dl>
        <p v-if="editor.layout.site" class="field-note">Origin: {{ describeSite(editor.layout.site) }}</p>
      </UiPanel>
      <ChartPanel
        :figure
        height="fill"
        hide-legend
        :message="range ? undefined : 'A baseline needs two antennas.'"
      />
    </div>
  </div>
</template>

<style scoped>
.summary {
  gap: 8px;
}
.figures {
  display: grid;
  grid-template: clamp(200px, 27vh, 260px) / 250px minmax(0, 1fr);
  gap: var(--gap);
}
.readouts {
  gap: 2px 12px;
}
</style>
