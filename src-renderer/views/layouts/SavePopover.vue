<script setup lang="ts">
import { Save } from '@lucide/vue';
import { ref, watch } from 'vue';
import { messageOf } from '#core/base/errors.ts';
import { TextField, UiButton, UiPopover } from '#renderer/components/ui/index.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useLayoutEditor } from '#renderer/stores/layout-editor.ts';

const editor = useLayoutEditor();
const open = ref(false);
const name = ref('');
const error = ref<string>();

watch(open, () => (name.value = editor.layout.name));
watch([open, name], () => (error.value = undefined));

async function save(asCopy: boolean): Promise<void> {
  try {
    await editor.save(name.value, asCopy);
    open.value = false;
    toast(`Saved ${editor.layout.name}.`);
  } catch (failure) {
    error.value = messageOf(failure).replace(/^name: /, '');
  }
}
</script>

<template>
  <UiPopover v-model:open="open" label="Save to the library" :width="320">
    <template #trigger
      ><UiButton :icon="Save" :disabled="editor.antennas.length === 0">Save</UiButton></template
    >
    <TextField
      v-model="name"
      label="Layout name"
      help="Stored runs keep their own antennas, and do not change."
      :error
      @keydown.enter.prevent="save(false)"
    />
    <div class="row">
      <span class="spacer" />
      <UiButton v-if="editor.id" @click="save(true)">Save as a copy</UiButton>
      <UiButton variant="primary" @click="save(false)">{{
        editor.id ? 'Save changes' : 'Save to the library'
      }}</UiButton>
    </div>
  </UiPopover>
</template>
