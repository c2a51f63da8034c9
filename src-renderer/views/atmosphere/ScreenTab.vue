<script setup lang="ts">
import { Pause, Play } from '@lucide/vue';
import { usePreferredReducedMotion, useRafFn } from '@vueuse/core';
import { computed, ref } from 'vue';
import type { Scenario } from '#core/scenario/schema.ts';
import ChartPanel from '#renderer/components/chart/ChartPanel.vue';
import type { Figure } from '#renderer/components/chart/figure.ts';
import { UiButton } from '#renderer/components/ui/index.ts';
import { formatDuration } from '#core/units/format.ts';
import FigureGrid from './FigureGrid.vue';
import RealizationField from './RealizationField.vue';
import { LONGEST_DRIFT, screenAfter, type ScreenStrip } from '#core/atmosphere/screen-map.ts';
import { useTask } from './use-task.ts';

const CELLS_PER_SECOND = 12;

const props = defineProps<{ scenario?: Scenario }>();

const realization = ref(0);
const {
  output: strip,
  busy,
  error,
} = useTask(
  'screenStrip',
  () => props.scenario && { scenario: props.scenario, realization: realization.value },
);

/** In cells of the map. */
const drift = ref(0);
const isStill = computed(() => !strip.value?.windSpeedMps);
const { isActive, pause, resume } = useRafFn(
  ({ delta }) => {
    if (!isStill.value) drift.value = (drift.value + (CELLS_PER_SECOND * delta) / 1000) % LONGEST_DRIFT;
  },
  { fpsLimit: CELLS_PER_SECOND, immediate: usePreferredReducedMotion().value !== 'reduce' },
);

/** Only differences across the array matter, and the mean would swamp them. */
function lessMean(rows: number[][]): number[][] {
  const all = rows.flat();
  const mean = all.reduce((sum, value) => sum + value, 0) / all.length;
  return rows.map((row) => row.map((value) => value - mean));
}

/** One colour scale for the whole animation. */
function typicalPeak(screen: ScreenStrip): number {
  const values = Array.from({ length: 10 }, (_, k) =>
    lessMean(screenAfter(screen, (k * LONGEST_DRIFT) / 10).values),
  ).flat(2);
  return 2.5 * Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length) || 1;
}
const peak = computed(() => (strip.value ? typicalPeak(strip.value) : 1));

const time = computed(() =>
  formatDuration(
    strip.value?.windSpeedMps ? (drift.value * strip.value.cellM) / strip.value.windSpeedMps : 0,
  ),
);

const figure = computed((): Figure | undefined => {
  if (!strip.value) return undefined;
  const { feet, windFromDeg, windSpeedMps, isRigid } = strip.value;
  const { x, y, values } = screenAfter(strip.value, isStill.value ? 0 : drift.value);
  const scale = { label: 'Phase less its mean', unit: 'rad', min: -peak.value, max: peak.value };
  return {
    title: 'The screen over the array',
    note: `Frozen flow after ${time.value}, with the wind at ${windSpeedMps} m/s from ${windFromDeg}°. Dots are the antennas.${isRigid ? '' : ' Shear and slew would also deform it, and are left out here.'}`,
    x: { label: 'East', unit: 'm' },
    y: { label: 'North', unit: 'm' },
    equalScale: true,
    heatMap: { x, y, values: lessMean(values), scale, diverging: true },
    series: [
      {
        kind: 'scatter',
        name: 'Antennas',
        color: '#111111',
        size: feet.length > 200 ? 1.5 : 3,
        x: feet.map(({ eastM }) => eastM),
        y: feet.map(({ northM }) => northM),
      },
    ],
  };
});
</script>

<template>
  <div class="stack">
    <div class="row controls">
      <UiButton
        :icon="isActive ? Pause : Play"
        :disabled="isStill"
        class="play"
        @click="isActive ? pause() : resume()"
      >
        {{ isActive ? 'Pause' : 'Play' }}
      </UiButton>
      <input
        v-model.number="drift"
        type="range"
        class="spacer"
        aria-label="Time"
        :aria-valuetext="time"
        min="0"
        :max="LONGEST_DRIFT"
        :disabled="isStill"
      />
      <span class="numeric time">{{ time }}</span>
      <div class="realization"><RealizationField v-model="realization" /></div>
    </div>
    <ChartPanel v-if="figure && !error" :figure height="fill" class="map" />
    <FigureGrid v-else :busy :error />
  </div>
</template>

<style scoped>
.controls {
  align-items: end;
}
.play {
  width: 84px;
}
input,
.time {
  height: 28px;
  line-height: 28px;
  accent-color: var(--accent);
}
.time {
  width: 84px;
}
.realization {
  width: 160px;
}
.map {
  height: max(380px, 100vh - 310px);
}
</style>
