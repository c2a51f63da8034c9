<script setup lang="ts">
import { ZoomOut } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import { useTheme } from '#renderer/lib/theme.ts';
import { UiIconButton, UiPanel } from '../ui/index.ts';
import ChartLegend from './ChartLegend.vue';
import ChartPlot from './ChartPlot.vue';
import ExportMenu from './ExportMenu.vue';
import { type Axis, axisTitle, type Figure, type Picked, type Range } from './figure.ts';
import type { Zoom } from './frame.ts';
import { legendEntries, styleSeries } from './palette.ts';

const { figure, height = 320 } = defineProps<{
  figure: Figure;
  /** Of the whole panel, in pixels. `fill` leaves it to the parent's grid or flexbox. */
  height?: number | 'fill';
  /** For views with a legend of their own. Exports have one all the same. */
  hideLegend?: boolean;
  /** Shown over the plot, such as "Computing…". */
  message?: string;
}>();
defineEmits<{ pick: [Picked] }>();

/** The x range in view, and the cursor's x. Panels that share these move together. */
const xZoom = defineModel<Range>('zoom');
const cursor = defineModel<number>('cursor');
const yZoom = shallowRef<Range>();
const hidden = shallowRef<ReadonlySet<string>>(new Set());

const { token } = useTheme();
const ink = computed(() => token('--text'));
const styled = computed(() => styleSeries(figure, ink.value));
const shown = computed(() => styled.value.filter(({ name }) => !hidden.value.has(name)));
const entries = computed(() => legendEntries(styled.value));
const zoom = computed(() => ({ x: xZoom.value, y: yZoom.value }));

/** An axis that is left out stays as it is, unless both are. */
function applyZoom({ x, y }: Zoom) {
  if (x || !y) xZoom.value = x;
  if (y || !x) yZoom.value = y;
}

const identity = (axis: Axis) => [axisTitle(axis), axis.log, axis.min, axis.max].join();
watch(
  () => identity(figure.x),
  () => applyZoom({}),
);
watch(
  () => identity(figure.y),
  () => (yZoom.value = undefined),
);
watch(xZoom, (range) => range ?? (yZoom.value = undefined));
</script>

<template>
  <UiPanel
    :title="figure.title"
    flush
    class="chart-panel"
    :style="{ height: height === 'fill' ? undefined : `${height}px` }"
  >
    <template #actions>
      <UiIconButton v-if="zoom.x || zoom.y" :icon="ZoomOut" label="Reset zoom" small @click="applyZoom({})" />
      <slot name="actions" />
      <ExportMenu :figure :view="{ zoom, hidden }" />
    </template>
    <p v-if="figure.note" class="note field-note">{{ figure.note }}</p>
    <ChartPlot
      v-model:cursor="cursor"
      :figure
      :series="shown"
      :zoom
      @zoom="applyZoom"
      @pick="$emit('pick', $event)"
    />
    <ChartLegend
      v-if="!hideLegend && (entries.length > 1 || hidden.size > 0)"
      v-model:hidden="hidden"
      :entries
    />
    <p v-if="message" class="message muted" role="status">{{ message }}</p>
  </UiPanel>
</template>

<style scoped>
.chart-panel {
  position: relative;
  min-height: 200px;
}
.note {
  padding: 6px 12px 0;
}
.message {
  position: absolute;
  top: 48%;
  left: 50%;
  max-width: 80%;
  padding: 4px 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  text-align: center;
  translate: -50% -50%;
  pointer-events: none;
}
</style>
