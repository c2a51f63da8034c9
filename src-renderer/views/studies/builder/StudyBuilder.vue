<script setup lang="ts">
import { FolderOpen, Plus, Save } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { kindNameOf, STUDY_KINDS } from '#core/study/kinds.ts';
import { parseSweep } from '#core/study/study-file.ts';
import { messageOf } from '#core/base/errors.ts';
import { UiButton, UiSegmented } from '#renderer/components/ui/index.ts';
import { downloadJson } from '#renderer/lib/download.ts';
import { toast, toastError } from '#renderer/lib/toasts.ts';
import { readFile } from '../../scenario/scenario-file.ts';
import { KIND_VIEWS } from '../kinds.ts';
import BasePanel from './BasePanel.vue';
import CostPanel from './CostPanel.vue';
import { useStudyForm } from './study-form.ts';
import VariationPanel from './VariationPanel.vue';
import { withRecordData } from '#renderer/lib/records.ts';

const KINDS = Object.fromEntries(Object.entries(STUDY_KINDS).map(([name, { label }]) => [name, label]));

const form = useStudyForm();
const router = useRouter();
const picker = useFileDialog({ accept: '.json,.jsonc', multiple: false, reset: true });

const kindName = computed({
  get: () => form.kindName,
  set(name) {
    const { builder } = KIND_VIEWS[name];
    if (builder) void router.push(builder.path);
    else form.setKind(name);
  },
});

picker.onChange(async (files) => {
  const file = files?.[0];
  if (!file) return;
  try {
    const input = await readFile(file);
    const { builder } = KIND_VIEWS[kindNameOf(parseSweep(input))];
    (builder ?? form).load(input);
    if (builder) await router.push(builder.path);
    toast(`Opened ${file.name}.`);
  } catch (error) {
    toastError(`${file.name}: ${messageOf(error)}`);
  }
});

async function save() {
  const sweep = parseSweep(form.document);
  const [scenario] = await withRecordData([sweep.scenario]);
  downloadJson({ ...sweep, scenario }, `${form.name.trim() || 'Study'}.sweep`);
}
</script>

<template>
  <div class="row">
    <UiSegmented v-model="kindName" label="Kind of study" :options="KINDS" />
    <span class="spacer" />
    <UiButton :icon="FolderOpen" variant="ghost" @click="picker.open()">Open…</UiButton>
    <UiButton :icon="Save" variant="ghost" :disabled="!form.checked.value" @click="save"
      >Save as JSON</UiButton
    >
  </div>
  <div class="builder">
    <div class="stack">
      <BasePanel
        v-model:own="form.own"
        :base="form.base"
        :kind="form.kind"
        :varied="
          form.variations.flatMap(({ parameter, kept }) => [parameter, ...Object.keys(kept.with ?? {})])
        "
        back-to="Studies"
      />
      <component :is="KIND_VIEWS[kindName].Options" v-if="KIND_VIEWS[kindName].Options" />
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
