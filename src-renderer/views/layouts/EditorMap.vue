<script setup lang="ts">
import {
  CirclePlus,
  Hand,
  Maximize,
  MousePointer2,
  Redo2,
  Trash2,
  Undo2,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { countAntennas } from '#core/array/describe-layout.ts';
import { formatLength } from '#core/units/format.ts';
import ArrayMap from '#renderer/components/array/ArrayMap.vue';
import type { MapView } from '#renderer/components/array/viewport.ts';
import { UiIconButton, UiPanel } from '#renderer/components/ui/index.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { useLayoutEditor } from '#renderer/stores/layout-editor.ts';
import { useActions } from './actions.ts';
import GeneratePopover from './GeneratePopover.vue';
import { useMapGestures, type Tool } from './map-gestures.ts';
import TransformPopover from './TransformPopover.vue';

const TOOLS = [
  {
    name: 'select',
    icon: MousePointer2,
    label: 'Select and move',
    hint: 'Drag a dish to move it, or the ground to select. Scroll to zoom, right-drag to pan.',
  },
  { name: 'add', icon: CirclePlus, label: 'Add antennas', hint: 'Click the ground to add an antenna.' },
  { name: 'pan', icon: Hand, label: 'Pan', hint: 'Drag to pan. Scroll to zoom.' },
] as const;

const editor = useLayoutEditor();
const draft = useDraftStore();
const { removeSelected } = useActions();

const map = useTemplateRef('map');
const tool = ref<Tool>('select');
const view = shallowRef<MapView>();
const fit = () => (view.value = undefined);
const port = () => map.value?.port ?? { eastM: 0, northM: 0, pixelsPerM: 1, width: 0, height: 0 };
const { band, listeners, zoom } = useMapGestures(port, view, tool);
watch(() => editor.opening, fit);

const ifNumber = (typed: unknown) => (typeof typed === 'number' ? typed : undefined);
const bandStyle = computed(() =>
  Object.fromEntries(Object.entries(band.value ?? {}).map(([side, pixels]) => [side, `${pixels}px`])),
);

const status = computed(() => {
  if (editor.antennas.length === 0 && tool.value !== 'add')
    return 'No antennas yet: add some, use a generator, drop a file here, or paste from a spreadsheet.';
  if (editor.selected.size === 0 || tool.value === 'add')
    return TOOLS.find(({ name }) => name === tool.value)?.hint;
  if (editor.selected.size > 1)
    return `${countAntennas(editor.selected.size)} selected. Drag or use the arrow keys to move them.`;
  const { name, eastM, northM } = editor.antennas[[...editor.selected][0]];
  return `${name} selected: east ${formatLength(eastM)}, north ${formatLength(northM)}.`;
});
</script>

<template>
  <UiPanel flush aria-label="Map">
    <div class="toolbar row">
      <UiIconButton
        v-for="{ name, icon, label } in TOOLS"
        :key="name"
        :icon
        :label
        :aria-pressed="tool === name"
        @click="tool = name"
      />
      <span class="divider" />
      <UiIconButton :icon="Undo2" label="Undo" :disabled="!editor.canUndo" @click="editor.undo" />
      <UiIconButton :icon="Redo2" label="Redo" :disabled="!editor.canRedo" @click="editor.redo" />
      <UiIconButton
        :icon="Trash2"
        label="Delete selected"
        :disabled="editor.selected.size === 0"
        @click="removeSelected"
      />
      <span class="divider" />
      <GeneratePopover @applied="fit" />
      <TransformPopover @applied="fit" />
      <span class="spacer" />
      <UiIconButton :icon="ZoomOut" label="Zoom out" @click="zoom(1 / 1.5)" />
      <UiIconButton :icon="ZoomIn" label="Zoom in" @click="zoom(1.5)" />
      <UiIconButton :icon="Maximize" label="Fit to the array" @click="fit" />
    </div>
    <div
      class="surface"
      :class="tool"
      role="application"
      aria-label="Map editor"
      aria-describedby="map-keys"
      tabindex="0"
      v-on="listeners"
    >
      <ArrayMap
        ref="map"
        :antennas="editor.antennas"
        :selected="editor.selected"
        :view
        :wind-from-deg="ifNumber(draft.input.atmosphere.windFromDeg)"
        :source-azimuth-deg="ifNumber(draft.input.source.azimuthDeg)"
      />
      <div v-if="band" class="band" :style="bandStyle" />
    </div>
    <p id="map-keys" class="sr-only">
      Page Down and Page Up select an antenna. Arrow keys move it, or pan. Enter adds one at the centre, and
      Delete removes. Plus, minus and zero zoom.
    </p>
    <p class="status small muted truncate" role="status">{{ status }}</p>
  </UiPanel>
</template>

<style scoped>
.toolbar {
  gap: 2px;
  padding: 4px 6px;
  border-bottom: 1px solid var(--border);
}
.divider {
  height: 18px;
  margin: 0 3px;
  border-left: 1px solid var(--border);
}
.surface {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  outline: none;
  touch-action: none;
  user-select: none;
}
.surface:focus-visible::after {
  position: absolute;
  inset: 0;
  border: 2px solid var(--accent-text);
  content: '';
  pointer-events: none;
}
.add {
  cursor: crosshair;
}
.pan {
  cursor: grab;
}
.band {
  position: absolute;
  border: 1px solid var(--accent-text);
  background: color-mix(in srgb, var(--accent) 12%, transparent);
}
.status {
  flex: none;
  padding: 3px 10px;
  border-top: 1px solid var(--border);
}
</style>
