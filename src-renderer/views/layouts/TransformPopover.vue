<script setup lang="ts">
import { RotateCw } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { countAntennas } from '#core/array/describe-layout.ts';
import { move, scaleAndRotate } from '#core/array/edit.ts';
import { azimuth, number } from '#core/fields/fields.ts';
import { antennaSchema } from '#core/scenario/layout.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { section } from '#core/fields/section.ts';
import { SchemaFields, UiButton, UiPopover } from '#renderer/components/ui/index.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { useLayoutEditor } from '#renderer/stores/layout-editor.ts';
import { useActions } from './actions.ts';

const shift = (side: string) =>
  number({
    label: `Move ${side}`,
    help: 'After scaling and rotating.',
    dimension: 'length',
    min: -1e7,
    max: 1e7,
  }).default(0);

const schema = section({
  factor: number({
    label: 'Scale',
    help: 'Multiplies distances from their centre.',
    min: 0.001,
    max: 1000,
  }).default(1),
  clockwiseDeg: azimuth('Rotate', 'Clockwise about their centre.').default(0),
  eastM: shift('east'),
  northM: shift('north'),
  diameterM: antennaSchema.shape.diameterM,
  gain: antennaSchema.shape.gain,
  gainDbi: antennaSchema.shape.gainDbi,
  noiseK: antennaSchema.shape.noiseK,
});

const emit = defineEmits<{ applied: [] }>();

const editor = useLayoutEditor();
const { change } = useActions();
const open = ref(false);
const typed = shallowRef(schema.parse({}));
const parsed = computed(() => attempt(() => parseWith(schema, typed.value)));
const chosen = computed(() => (editor.selected.size > 0 ? editor.selected : new Set(editor.antennas.keys())));
watch(open, () => (typed.value = schema.parse({})));

function apply(): void {
  if (!parsed.value.value) return;
  const { factor, clockwiseDeg, eastM, northM, ...sizes } = parsed.value.value;
  const placed = move(scaleAndRotate(editor.antennas, chosen.value, factor, clockwiseDeg), chosen.value, {
    eastM,
    northM,
  });
  change(placed.map((antenna, k) => (chosen.value.has(k) ? { ...antenna, ...sizes } : antenna)));
  open.value = false;
  emit('applied');
}
</script>

<template>
  <UiPopover v-model:open="open" label="Transform" :width="410" align="start">
    <template #trigger>
      <UiButton variant="ghost" :icon="RotateCw" :disabled="editor.antennas.length === 0">Transform</UiButton>
    </template>
    <SchemaFields v-model="typed" :schema :issues="parsed.issues" @keydown.enter.prevent="apply" />
    <div class="row">
      <span class="spacer small muted"
        >Applies to {{ editor.selected.size > 0 ? 'the selection' : 'all' }}:
        {{ countAntennas(chosen.size) }}.</span
      >
      <UiButton variant="primary" :disabled="!parsed.value" @click="apply">Apply</UiButton>
    </div>
  </UiPopover>
</template>
