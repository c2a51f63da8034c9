<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { type EChartsType, init } from 'echarts/core';
import { computed, onBeforeUnmount, useTemplateRef, watch, watchPostEffect } from 'vue';
import { useTheme } from '#renderer/lib/theme.ts';
import ChartTooltip from './ChartTooltip.vue';
import { draw } from './draw.ts';
import { axisTitle, type Figure, type Picked } from './figure.ts';
import { frameOf, type Zoom } from './frame.ts';
import { useGestures } from './gestures.ts';
import type { StyledSeries } from './palette.ts';
import { readoutAt } from './readout.ts';

const props = defineProps<{ figure: Figure; series: StyledSeries[]; zoom: Zoom }>();
const cursor = defineModel<number>('cursor');
const emit = defineEmits<{ zoom: [Zoom]; pick: [Picked] }>();

const KEYS = 'Arrows move the cursor, or pan with Shift; plus and minus zoom; zero resets.';

const canvas = useTemplateRef('canvas');
const { width, height } = useElementSize(canvas);
const { token } = useTheme();

const theme = computed(() => ({
  ink: token('--text'),
  muted: token('--text-muted'),
  grid: token('--border'),
  font: token('--font'),
}));
const scene = computed(() => {
  const { figure, series, zoom } = props;
  const area = { x: 0, y: 0, width: Math.round(width.value), height: Math.round(height.value) };
  return { figure, series, theme: theme.value, frame: frameOf(figure, series, area, zoom) };
});

let chart: EChartsType | undefined;
watchPostEffect(() => {
  const size = { width: Math.round(width.value), height: Math.round(height.value) };
  if (!canvas.value || !size.width || !size.height) return;
  chart ??= init(canvas.value, null, size);
  // Reused elements would keep styles that the new ones do not mention.
  chart.clear();
  if (chart.getWidth() !== size.width || chart.getHeight() !== size.height) chart.resize(size);
  draw(chart, scene.value);
});
onBeforeUnmount(() => chart?.dispose());

const { pointer, selection, listeners } = useGestures(
  scene,
  (zoom) => emit('zoom', zoom),
  () => readout.value && emit('pick', readout.value.nearest.picked),
);
watch(pointer, (at) => (cursor.value = at && scene.value.frame.x.toValue(at.x)));

const readout = computed(() => {
  const { x: scale } = scene.value.frame;
  const x = pointer.value?.x ?? scale.toPixel(cursor.value);
  const inView = x >= scale.pixels[0] - 0.01 && x <= scale.pixels[1] + 0.01;
  return inView && !selection.value ? readoutAt(scene.value, x, pointer.value?.y) : undefined;
});
const tooltipAt = computed(() => {
  const corner = pointer.value && canvas.value?.getBoundingClientRect();
  return corner && pointer.value && { x: corner.left + pointer.value.x, y: corner.top + pointer.value.y };
});
const selected = computed(() => {
  const { plot } = scene.value.frame;
  const { x = [plot.x, plot.x + plot.width], y = [plot.y, plot.y + plot.height] } = selection.value ?? {};
  return { x: x[0], y: y[0], width: x[1] - x[0], height: y[1] - y[0] };
});
const marked = computed(() => {
  const [bottom, top] = scene.value.frame.y.pixels;
  return readout.value?.rows.filter(({ y }) => y >= top && y <= bottom);
});
</script>

<template>
  <div
    class="plot"
    role="application"
    aria-roledescription="chart"
    tabindex="0"
    :aria-label="
      figure.sky
        ? 'Azimuth and elevation on the sky'
        : `${axisTitle(figure.y)} against ${axisTitle(figure.x)}`
    "
    :aria-description="KEYS"
    v-on="listeners"
  >
    <div ref="canvas" class="layer" aria-hidden="true" />
    <svg class="layer" aria-hidden="true">
      <rect v-if="selection" v-bind="selected" class="selection" />
      <path
        v-if="readout && !figure.sky"
        :d="`M${readout.nearest.x} ${scene.frame.plot.y}v${scene.frame.plot.height}`"
        class="cursor"
      />
      <circle
        v-for="(row, k) in marked"
        :key="k"
        :cx="row.x"
        :cy="row.y"
        r="3.5"
        :fill="row.series?.color ?? theme.ink"
      />
    </svg>
    <div role="status">
      <ChartTooltip v-if="readout && tooltipAt" :readout :at="tooltipAt" />
    </div>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  flex: 1;
  min-height: 0;
  border-radius: var(--radius);
  outline-offset: -2px;
  cursor: crosshair;
  user-select: none;
  touch-action: pan-y;
}
.layer {
  position: absolute;
  width: 100%;
  height: 100%;
  overflow: hidden;
  pointer-events: none;
}
.selection {
  fill: var(--accent);
  fill-opacity: 0.12;
  stroke: var(--accent-text);
}
.cursor {
  stroke: var(--text-muted);
  stroke-dasharray: 3 3;
}
circle {
  stroke: var(--surface);
  stroke-width: 1.5;
}
</style>
