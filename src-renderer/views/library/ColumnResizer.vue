<script setup lang="ts">
import { COLUMN_WIDTHS, type Column } from './columns.ts';
import { useLibraryTable } from './use-library.ts';

const { column } = defineProps<{ column: Column }>();

const KEY_STEP = 16;

const table = useLibraryTable();
let grip: { x: number; width: number } | undefined;

/** As drawn, since a column that has not been resized may have a share of the spare width. */
const drawnWidth = ({ currentTarget }: Event) =>
  (currentTarget as Element).parentElement?.offsetWidth ?? column.width;

function onPress(event: PointerEvent) {
  if (event.button !== 0) return;
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  grip = { x: event.clientX, width: drawnWidth(event) };
}

function onMove({ clientX }: PointerEvent) {
  if (grip) table.resizeColumn(column.key, grip.width + clientX - grip.x);
}
</script>

<template>
  <span
    class="resizer"
    role="separator"
    aria-orientation="vertical"
    tabindex="0"
    :aria-label="`Width of ${column.heading}`"
    :aria-valuenow="column.width"
    :aria-valuemin="COLUMN_WIDTHS.min"
    :aria-valuemax="COLUMN_WIDTHS.max"
    title="Drag to resize; double-click to reset"
    @pointerdown.prevent="onPress"
    @pointermove="onMove"
    @lostpointercapture="grip = undefined"
    @dblclick="table.resizeColumn(column.key)"
    @keydown.enter="table.resizeColumn(column.key)"
    @keydown.left.prevent="table.resizeColumn(column.key, drawnWidth($event) - KEY_STEP)"
    @keydown.right.prevent="table.resizeColumn(column.key, drawnWidth($event) + KEY_STEP)"
  />
</template>

<style scoped>
.resizer {
  position: absolute;
  width: 8px;
  border-right: 1px solid var(--border);
  outline-offset: -1px;
  cursor: col-resize;
  inset: 6px 0 6px auto;
  touch-action: none;
}
.resizer:is(:hover, :active) {
  border-right: 2px solid var(--accent-text);
}
</style>
