<script setup lang="ts">
import { defineAsyncComponent, shallowRef, useTemplateRef } from 'vue';
import type { NamedLayout } from '#core/array/named-layout.ts';
import { messageOf } from '#core/base/errors.ts';
import { toastError } from '#renderer/lib/toasts.ts';
import type { Upload } from './layout-files.ts';

const ImportDialog = defineAsyncComponent(() => import('./ImportDialog.vue'));

const emit = defineEmits<{ imported: [layout: NamedLayout] }>();

const input = useTemplateRef('input');
const upload = shallowRef<Upload>();

async function preview(files: File[], folder?: FileSystemDirectoryEntry): Promise<void> {
  if (files.length === 0) return;
  upload.value = undefined;
  try {
    upload.value = await (await import('./layout-files.ts')).readUpload(files, folder);
  } catch (error) {
    toastError(`${files[0].name}: ${messageOf(error)}`);
  }
}

function previewChosen(): void {
  if (!input.value?.files) return;
  void preview([...input.value.files]);
  input.value.value = '';
}

function previewDropped({ items, files }: DataTransfer): void {
  const entry = items.length === 1 ? items[0].webkitGetAsEntry() : null;
  void preview([...files], entry?.isDirectory ? (entry as FileSystemDirectoryEntry) : undefined);
}

function accept(layout: NamedLayout): void {
  upload.value = undefined;
  emit('imported', layout);
}

const browse = () => input.value?.click();

defineExpose({ browse, preview, previewDropped });
</script>

<template>
  <slot :browse />
  <input ref="input" type="file" multiple hidden aria-label="Layout file" @change.stop="previewChosen" />
  <ImportDialog v-if="upload" :upload @accept="accept" @close="upload = undefined" />
</template>
