<script setup lang="ts">
import { onMounted, ref, useId, useTemplateRef } from 'vue';
import { messageOf } from '#core/base/errors.ts';
import type { RunSummary } from '#main/api/types.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';
import { splitTags } from './actions.ts';
import { type EditableField, useLibraryTable } from './use-library.ts';

const { run, field, initial } = defineProps<{
  run: RunSummary;
  field: EditableField;
  initial: string;
  label: string;
}>();

const HINTS = { name: '', tags: 'Separate tags with commas.', notes: 'Shift+Enter starts a new line.' };

const [store, table] = [useRunsStore(), useLibraryTable()];
const input = useTemplateRef('input');
const noteId = useId();
const text = ref(initial);
const error = ref('');
let isClosing = false;

onMounted(() => {
  input.value?.focus();
  input.value?.setSelectionRange(field === 'name' ? 0 : initial.length, initial.length);
});

function close() {
  isClosing = true;
  if (document.activeElement === input.value) input.value?.closest<HTMLElement>('[role="row"]')?.focus();
  if (table.editing?.id === run.id && table.editing.field === field) table.editing = undefined;
}

/** A refused text stays in the field, beside the cause. */
async function commit() {
  if (isClosing) return;
  isClosing = true;
  try {
    if (text.value !== initial)
      await store.edit([run.id], { [field]: field === 'tags' ? splitTags(text.value) : text.value });
    close();
  } catch (failure) {
    error.value = messageOf(failure).replace(/^edit\./, '');
    isClosing = false;
  }
}

function onEnter(event: KeyboardEvent) {
  if (event.isComposing || (event.shiftKey && field === 'notes')) return undefined;
  event.preventDefault();
  return commit();
}
</script>

<template>
  <div class="editor floating" @click.stop>
    <textarea
      ref="input"
      v-model="text"
      class="input"
      :aria-label="label"
      :aria-invalid="Boolean(error)"
      :aria-describedby="noteId"
      @keydown.enter="onEnter"
      @keydown.esc="close"
      @blur="commit"
    />
    <p v-if="error" :id="noteId" class="field-note field-error" role="alert">{{ error }}</p>
    <p v-else-if="HINTS[field]" :id="noteId" class="field-note">{{ HINTS[field] }}</p>
  </div>
</template>

<style scoped>
.editor {
  position: absolute;
  top: 0;
  left: 0;
  width: max(100%, 260px);
  white-space: normal;
  user-select: text;
}
textarea {
  display: block;
  width: 100%;
  max-height: 160px;
  resize: none;
  field-sizing: content;
}
p {
  padding: 3px 8px;
}
</style>
