<script setup lang="ts">
import { Upload, X } from '@lucide/vue';
import { computed, inject, ref } from 'vue';
import { describeRecord } from '#core/atmosphere/record/describe.ts';
import type { ImportedRecord } from '#core/atmosphere/record/interpret.ts';
import { matchColumns } from '#core/atmosphere/record/match-columns.ts';
import { packRecord } from '#core/atmosphere/record/pack.ts';
import { resolveLayout } from '#core/array/resolve-layout.ts';
import { messageOf } from '#core/base/errors.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { layoutSchema } from '#core/scenario/layout.ts';
import type { ScenarioRecord } from '#core/scenario/record.ts';
import { UiButton, UiIconButton, UiNotice, FORM_WARNINGS } from '#renderer/components/ui/index.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { keepRecord } from '#renderer/lib/records.ts';
import { toastError } from '#renderer/lib/toasts.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import RecordImport from './RecordImport.vue';

defineProps<{ error?: string }>();
const record = defineModel<ScenarioRecord | undefined>({ required: true });

const draft = useDraftStore();
const antennas = computed(
  () => attempt(() => resolveLayout(parseWith(layoutSchema, draft.input.layout))).value?.antennas,
);

/** A doubtful match is among the form's warnings. */
const matched = computed(() => {
  const [columns, dishes] = [record.value?.columns, antennas.value];
  const match = columns && dishes && attempt(() => matchColumns(columns, dishes)).value;
  return match && !match.isDoubtful ? match.note : '';
});

const formWarnings = inject(FORM_WARNINGS, undefined);
const warnings = computed(() => formWarnings?.value.filter(({ path }) => path === 'atmosphere.record') ?? []);

const isStoring = ref(false);

async function take(imported: ImportedRecord): Promise<void> {
  isStoring.value = true;
  try {
    record.value = await keepRecord(packRecord(imported));
  } catch (failure) {
    toastError(`${imported.name}: ${messageOf(failure)}`);
  } finally {
    isStoring.value = false;
  }
}
</script>

<template>
  <div class="record" role="group" aria-label="Record">
    <div class="facts">
      <template v-if="record">
        <strong class="truncate">{{ record.name }}</strong>
        <span class="small muted">{{ describeRecord(record) }}. {{ matched }}</span>
      </template>
      <span v-else class="small muted">
        Import a table or a workbook with a time column, and a phase or delay for each antenna or baseline.
      </span>
    </div>
    <RecordImport v-slot="{ browse }" :antennas @imported="take">
      <UiButton :icon="Upload" :disabled="isStoring" @click="browse">{{
        record ? 'Replace…' : 'Import a record…'
      }}</UiButton>
    </RecordImport>
    <UiIconButton v-if="record" :icon="X" label="Remove the record" @click="record = undefined" />
  </div>
  <UiNotice v-if="record && error" tone="danger">{{ error[0].toUpperCase() + error.slice(1) }}.</UiNotice>
  <UiNotice v-for="{ code, message } in warnings" :key="code" tone="warning">{{ message }}</UiNotice>
</template>

<style scoped>
.record {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 8px 10px;
  border-radius: var(--radius);
  background: var(--surface-2);
}
.facts {
  display: grid;
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
</style>
