<script setup lang="ts">
import { Shapes } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { append } from '#core/array/edit.ts';
import { toNamedLayout } from '#core/array/named-layout.ts';
import { GENERATOR_LABELS, generatorSchemas, layoutSchema, type Generator } from '#core/scenario/layout.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import ArrayMap from '#renderer/components/array/ArrayMap.vue';
import { switchGenerator } from '#renderer/components/array/switch-generator.ts';
import { SchemaFields, UiButton, UiPopover, UiSelect } from '#renderer/components/ui/index.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { useLayoutEditor } from '#renderer/stores/layout-editor.ts';
import { useActions } from './actions.ts';

const emit = defineEmits<{ applied: [] }>();

const editor = useLayoutEditor();
const { change } = useActions();
const open = ref(false);
const spec = shallowRef<Generator>(generatorSchemas.hexagon.parse({ kind: 'hexagon' }));

const generated = computed(() => attempt(() => toNamedLayout(parseWith(layoutSchema, spec.value))));
const issues = computed(() =>
  generated.value.issues.map(({ path, message }) => ({ path: path.replace('layout.', ''), message })),
);

function apply(replace: boolean): void {
  const layout = generated.value.value;
  if (!layout) return;
  const selected = new Set(layout.antennas.map((_, k) => editor.antennas.length + k));
  if (replace) editor.open(layout);
  else change(append(editor.antennas, layout.antennas), { selected });
  open.value = false;
  emit('applied');
}
</script>

<template>
  <UiPopover v-model:open="open" label="Generate" :width="660" align="start">
    <template #trigger><UiButton variant="ghost" :icon="Shapes">Generate</UiButton></template>
    <div class="generate">
      <div class="stack">
        <UiSelect
          label="Pattern"
          :options="GENERATOR_LABELS"
          :model-value="spec.kind"
          @update:model-value="spec = switchGenerator(spec, $event)"
        />
        <SchemaFields :key="spec.kind" v-model="spec" :schema="generatorSchemas[spec.kind]" :issues compact />
      </div>
      <div class="sample"><ArrayMap :antennas="generated.value?.antennas ?? []" /></div>
    </div>
    <div class="row">
      <span class="spacer" />
      <UiButton :disabled="!generated.value" @click="apply(false)">Add to this layout</UiButton>
      <UiButton variant="primary" :disabled="!generated.value" @click="apply(true)">New layout</UiButton>
    </div>
  </UiPopover>
</template>

<style scoped>
.generate {
  display: grid;
  grid-template-columns: 378px 1fr;
  gap: var(--gap);
}
.sample {
  height: 240px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
</style>
