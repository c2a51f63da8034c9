<script setup lang="ts">
import { Play } from '@lucide/vue';
import { shallowRef, type Component } from 'vue';
import { useRouter } from 'vue-router';
import { UiButton } from '#renderer/components/ui/index.ts';
import { useStudiesStore } from '#renderer/stores/studies.ts';
import ExampleCard from '../../welcome/ExampleCard.vue';

const { file } = defineProps<{ title: string; text: string; icon: Component; file: unknown }>();

const router = useRouter();
const starting = shallowRef(false);

async function run() {
  starting.value = true;
  try {
    await router.push(`/studies/${await useStudiesStore().start(file)}`);
  } finally {
    starting.value = false;
  }
}

async function edit() {
  (await import('./pass-form.ts')).usePassForm().load(file);
  await router.push('/pass');
}
</script>

<template>
  <ExampleCard :title :text :icon>
    <UiButton :icon="Play" small :busy="starting" @click="run">Run</UiButton>
    <UiButton variant="ghost" small @click="edit">Edit first</UiButton>
  </ExampleCard>
</template>
