<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { describeLayout } from '#core/array/describe-layout.ts';
import { layoutSchema, type Layout } from '#core/scenario/layout.ts';
import { parseDraft } from '#core/scenario/draft.ts';
import LayoutPicker from '#renderer/components/array/LayoutPicker.vue';
import { UiButton, UiDialog, UiIconButton } from '#renderer/components/ui/index.ts';
import { attempt } from '#renderer/lib/issues.ts';

const layouts = defineModel<Layout[]>({ required: true });
const open = shallowRef(false);
const picked = shallowRef<Layout>(layoutSchema.parse({ kind: 'hexagon' }));
const checked = computed(() =>
  attempt(() => parseDraft({ layout: picked.value, atmosphere: { model: 'none' } })),
);

function add() {
  if (checked.value.value) layouts.value = [...layouts.value, checked.value.value.layout];
  open.value = false;
}
</script>

<template>
  <div class="row wrap">
    <span v-for="(layout, k) in layouts" :key="k" class="row chip">
      <span class="truncate">{{ describeLayout(layout) }}</span>
      <UiIconButton
        :icon="X"
        :label="`Remove ${describeLayout(layout)}`"
        small
        @click="layouts = layouts.toSpliced(k, 1)"
      />
    </span>
    <UiButton :icon="Plus" small @click="open = true">Add a layout</UiButton>
    <UiDialog
      v-model:open="open"
      title="Add a layout"
      description="The study runs once for each."
      :width="560"
    >
      <LayoutPicker v-model="picked" :issues="checked.issues" />
      <template #footer>
        <UiButton variant="primary" :disabled="!checked.value" @click="add">Add</UiButton>
      </template>
    </UiDialog>
  </div>
</template>

<style scoped>
.chip {
  gap: 2px;
  max-width: 100%;
  padding-left: 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-2);
}
</style>
