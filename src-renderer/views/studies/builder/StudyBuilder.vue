<script setup lang="ts">
import { FolderOpen, Plus, Save } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { computed } from 'vue';
import { parseSweep } from '#core/study/sweep.ts';
import { messageOf } from '#core/base/errors.ts';
import { UiButton, UiSegmented } from '#renderer/components/ui/index.ts';
import { downloadJson } from '#renderer/lib/download.ts';
import { toast, toastError } from '#renderer/lib/toasts.ts';
import { readFile } from '../../scenario/scenario-file.ts';
import BasePanel from './BasePanel.vue';
import CostPanel from './CostPanel.vue';
import SearchPanel from '../search/SearchPanel.vue';
import { useStudyForm } from './study-form.ts';
import VariationPanel from './VariationPanel.vue';

const KINDS = [
  { value: false, label: 'Sweep' },
  { value: true, label: 'Best integration time' },
];

const form = useStudyForm();
const picker = useFileDialog({ accept: '.json', multiple: false, reset: true });

/** A search starts on its own, and a sweep with a parameter; what the user has set up stays. */
const searches = computed({
  get: () => form.searches,
  set(value) {
    form.searches = value;
    if (value) form.variations = form.variations.filter(({ suggested }) => !suggested);
    else if (form.variations.length === 0) form.suggest();
  },
});

picker.onChange(async (files) => {
  const file = files?.[0];
  if (!file) return;
  try {
    form.load(await readFile(file));
    toast(`Opened ${file.name}.`);
  } catch (error) {
    toastError(`${file.name}: ${messageOf(error)}`);
  }
});

const save = () => downloadJson(parseSweep(form.document), `${form.name.trim() || 'Study'}.sweep`);
</script>

<template>
  <div class="row">
    <UiSegmented v-model="searches" label="Kind of study" :options="KINDS" />
    <span class="spacer" />
    <UiButton :icon="FolderOpen" variant="ghost" @click="picker.open()">Open…</UiButton>
    <UiButton :icon="Save" variant="ghost" :disabled="!form.checked.value" @click="save"
      >Save as JSON</UiButton
    >
  </div>
  <div class="builder">
    <div class="stack">
      <BasePanel />
      <SearchPanel v-if="form.searches" />
      <VariationPanel v-for="(_, place) in form.variations" :key="place" :place />
      <div v-if="form.variations.length < 2 && form.base">
        <UiButton :icon="Plus" @click="form.setParameter(form.variations.length)">
          {{ form.variations.length > 0 ? 'Vary a second parameter' : 'Vary a parameter' }}
        </UiButton>
      </div>
    </div>
    <CostPanel class="cost" />
  </div>
</template>

<style scoped>
.builder {
  display: grid;
  grid-template-columns: minmax(0, 1fr) clamp(230px, 21vw, 320px);
  gap: var(--gap);
  align-items: start;
}
.cost {
  position: sticky;
  top: 0;
}
</style>
