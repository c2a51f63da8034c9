<script setup lang="ts">
import { useDevicePixelRatio, useElementSize } from '@vueuse/core';
import { computed, shallowRef, toRaw, useTemplateRef, watchPostEffect } from 'vue';
import { countAntennas } from '#core/array/describe-layout.ts';
import { formatLength, formatNumber } from '#core/units/format.ts';
import { findOverlaps } from '#core/array/layout-warnings.ts';
import type { Antenna } from '#core/scenario/layout.ts';
import { useTheme } from '#renderer/lib/theme.ts';
import { drawMap } from './draw-map.ts';
import MapArrow from './MapArrow.vue';
import { antennaAt, fitView, pixelOf, type MapView, type Pixel } from './viewport.ts';

const props = defineProps<{
  antennas: readonly Antenna[];
  windFromDeg?: number;
  sourceAzimuthDeg?: number;
  /** The least distance across, which gives maps of one size one scale. */
  spanM?: number;
  label?: string;
  /** By default, the map fits the antennas. */
  view?: MapView;
  selected?: ReadonlySet<number>;
}>();

const canvas = useTemplateRef('canvas');
const { width, height } = useElementSize(useTemplateRef('box'));
const { pixelRatio } = useDevicePixelRatio();
const { token } = useTheme();

const dishes = computed(() => toRaw(props.antennas));
const overlapping = computed(() => findOverlaps(dishes.value));
const port = computed(() => ({
  ...(props.view ?? fitView(dishes.value, width.value, height.value, props.spanM)),
  width: width.value,
  height: height.value,
}));

const pointer = shallowRef<Pixel>();
const pointedAt = computed(() => {
  const index = pointer.value && antennaAt(port.value, dishes.value, pointer.value);
  return index === undefined ? undefined : dishes.value[index];
});

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (!context || width.value === 0 || height.value === 0) return;
  context.canvas.width = Math.round(width.value * pixelRatio.value);
  context.canvas.height = Math.round(height.value * pixelRatio.value);
  context.scale(pixelRatio.value, pixelRatio.value);
  const selected = props.selected ?? new Set<number>();
  drawMap(context, {
    port: port.value,
    antennas: dishes.value,
    selected,
    overlapping: overlapping.value,
    token,
  });
});

defineExpose({ port });
</script>

<template>
  <div
    ref="box"
    class="array-map"
    @pointermove="pointer = pixelOf($event)"
    @pointerleave="pointer = undefined"
  >
    <canvas
      ref="canvas"
      role="img"
      :aria-label="label ?? `Map of ${countAntennas(antennas.length)}, north up`"
    />
    <div v-if="windFromDeg !== undefined || sourceAzimuthDeg !== undefined" class="map-note map-arrows">
      <MapArrow
        v-if="windFromDeg !== undefined"
        class="wind"
        :toward-deg="windFromDeg + 180"
        :text="`Wind from ${formatNumber(windFromDeg, 4)}°`"
      />
      <MapArrow
        v-if="sourceAzimuthDeg !== undefined"
        class="source"
        :toward-deg="sourceAzimuthDeg"
        :text="`Source az. ${formatNumber(sourceAzimuthDeg, 4)}°`"
      />
    </div>
    <p v-if="pointedAt" class="map-note map-pointed numeric truncate">
      <strong>{{ pointedAt.name }}</strong> east {{ formatLength(pointedAt.eastM) }}, north
      {{ formatLength(pointedAt.northM) }}
    </p>
  </div>
</template>

<style scoped>
.array-map {
  position: relative;
  width: 100%;
  height: 100%;
  overflow: hidden;
  background: var(--surface);
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
.map-note {
  position: absolute;
  right: 4px;
  padding: 1px 6px;
  border-radius: var(--radius);
  background: var(--surface);
  font-size: 11px;
  pointer-events: none;
}
.map-arrows {
  top: 3px;
  display: flex;
  flex-wrap: wrap;
  justify-content: flex-end;
  gap: 0 8px;
  max-width: calc(100% - 64px);
  background: none;
}
.map-pointed {
  bottom: 20px;
  max-width: 90%;
  border: 1px solid var(--border);
}
.wind {
  color: var(--success);
}
.source {
  color: var(--warning);
}
</style>
