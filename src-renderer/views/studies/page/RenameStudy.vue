<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { shallowRef } from 'vue';
import type { StudySummary } from '#main/api/types.ts';
import { TextField, UiIconButton } from '#renderer/components/ui/index.ts';
import { useStudiesStore } from '#renderer/stores/studies.ts';
import FormDialog from '../../library/FormDialog.vue';

const { study } = defineProps<{ study: StudySummary }>();
const store = useStudiesStore();
/** Undefined while the dialog is closed. */
const name = shallowRef<string>();
</script>

<template>
  <UiIconButton :icon="Pencil" label="Rename the study" @click="name = study.name" />
  <FormDialog
    v-if="name !== undefined"
    title="Rename the study"
    description="The runs that it made follow it in the library."
    verb="Rename"
    :submit="() => store.rename(study.id, name ?? '')"
    @close="name = undefined"
  >
    <TextField v-model="name" label="Name" />
  </FormDialog>
</template>
