<script setup lang="ts">
import { useTimeoutFn } from '@vueuse/core';
import { computed, onBeforeUnmount } from 'vue';
import type { ComparedCurve } from '../charts/curves.ts';
import { useComparison } from '../use-comparison.ts';

const { label, curves } = defineProps<{ label: string; curves: ComparedCurve[] }>();

/** Long enough that a pointer on its way elsewhere fades nothing. */
const HOVER_MS = 350;

const comparison = useComparison();
const shown = computed(() => curves.filter(({ key }) => !comparison.view.hidden.includes(key)));

function highlight() {
  const runs = comparison.runs.filter(({ run }) => shown.value.some((curve) => curve.run === run));
  if (runs.length > 0) comparison.highlighted = [...runs, ...shown.value].map((named) => named.label);
}

const { start, stop } = useTimeoutFn(highlight, HOVER_MS, { immediate: false });

/**
 * A browser also reports an entry when the page changes under a resting pointer. Only a pointer that has moved
 * in follows its entry with a move at the very same place.
 */
let entry: PointerEvent | undefined;
function onMove({ clientX, clientY }: PointerEvent) {
  if (entry?.clientX === clientX && entry.clientY === clientY) start();
  entry = undefined;
}

function release() {
  stop();
  comparison.highlighted = undefined;
}
onBeforeUnmount(release);

function toggle() {
  release();
  comparison.setShown(
    curves.map(({ key }) => key),
    shown.value.length < curves.length,
  );
}
</script>

<template>
  <label
    class="toggle"
    :class="{ muted: shown.length === 0 }"
    @pointerenter="entry = $event"
    @pointermove="onMove"
    @pointerleave="release"
  >
    <input
      type="checkbox"
      :checked="shown.length === curves.length"
      :indeterminate="shown.length > 0 && shown.length < curves.length"
      @change="toggle"
    />
    <slot />
    <span class="text" :title="label">{{ label }}</span>
  </label>
</template>

<style scoped>
.toggle {
  display: flex;
  align-items: center;
  gap: 7px;
  min-width: 0;
  min-height: 24px;
  cursor: pointer;
}
input {
  flex: none;
}
.text {
  display: -webkit-box;
  overflow: hidden;
  line-height: 1.3;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
</style>
