<script setup lang="ts">
import { ref, useId } from 'vue';
import { messageOf } from '#core/base/errors.ts';
import { UiButton, UiDialog, UiNotice } from '#renderer/components/ui/index.ts';

const { submit } = defineProps<{
  title: string;
  description?: string;
  verb: string;
  submit: () => Promise<void>;
}>();
const emit = defineEmits<{ close: [] }>();

const formId = useId();
const busy = ref(false);
const error = ref('');

/** On a failure the dialog stays open, with all that was typed. */
async function onSubmit() {
  busy.value = true;
  try {
    await submit();
    emit('close');
  } catch (failure) {
    error.value = messageOf(failure).replace(/^edit\./, '');
  } finally {
    busy.value = false;
  }
}
</script>

<template>
  <UiDialog :open="true" :title :description @update:open="emit('close')">
    <form :id="formId" class="stack" @submit.prevent="onSubmit">
      <slot />
      <UiNotice v-if="error" tone="danger">{{ error }}</UiNotice>
    </form>
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :form="formId" :busy>{{ verb }}</UiButton>
    </template>
  </UiDialog>
</template>
