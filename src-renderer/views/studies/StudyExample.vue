<script setup lang="ts">
import { useRouter } from 'vue-router';
import { UiButton } from '#renderer/components/ui/index.ts';
import ExampleCard from '../welcome/ExampleCard.vue';
import type { STUDY_EXAMPLES } from './examples.ts';

const { example } = defineProps<{ example: (typeof STUDY_EXAMPLES)[number] }>();
const router = useRouter();

/** The builder shows the cost before anything runs. */
async function open() {
  (await import('./builder/study-form.ts')).useStudyForm().load(example.study);
  await router.push('/studies');
}
</script>

<template>
  <ExampleCard :title="example.title" :text="example.text" :icon="example.icon">
    <UiButton small @click="open">Set up</UiButton>
    <UiButton variant="ghost" small :to="example.answer">The answer</UiButton>
  </ExampleCard>
</template>
