<script setup lang="ts">
import { defineAsyncComponent, shallowRef, useTemplateRef } from 'vue';
import type { ImportedRecord } from '#core/atmosphere/record/interpret.ts';
import { messageOf } from '#core/base/errors.ts';
import { toastError } from '#renderer/lib/toasts.ts';

const RecordDialog = defineAsyncComponent(() => import('./RecordDialog.vue'));

/** With `antennas`, the preview says how the record's columns match them. */
defineProps<{ antennas?: readonly { name: string }[] }>();
const emit = defineEmits<{ imported: [record: ImportedRecord] }>();

const input = useTemplateRef('input');
const upload = shallowRef<{ name: string; bytes: Uint8Array }>();

/** A file that is too large is refused unread. */
async function preview(file: File): Promise<void> {
  upload.value = undefined;
  try {
    (await import('#core/atmosphere/record/table.ts')).checkRecordFileSize(file.size);
    upload.value = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    toastError(`${file.name}: ${messageOf(error)}`);
  }
}

function previewChosen(): void {
  if (!input.value?.files?.length) return;
  void preview(input.value.files[0]);
  input.value.value = '';
}

function accept(record: ImportedRecord): void {
  upload.value = undefined;
  emit('imported', record);
}

const browse = () => input.value?.click();

defineExpose({ browse, preview });
</script>

<template>
  <slot :browse />
  <input ref="input" type="file" hidden aria-label="Record file" @change.stop="previewChosen" />
  <RecordDialog v-if="upload" v-bind="upload" :antennas @accept="accept" @close="upload = undefined" />
</template>
