<script setup lang="ts">
import { Grip } from '@lucide/vue';
import { useRouter } from 'vue-router';
import { UiButton } from '#renderer/components/ui/index.ts';
import example from '../../../examples/studies/large-arrays.json';
import ExampleCard from '../welcome/ExampleCard.vue';

const router = useRouter();

/** The builder shows the cost before anything runs. */
async function open() {
  (await import('./builder/study-form.ts')).useStudyForm().load(example);
  await router.push('/studies');
}
</script>

<template>
  <ExampleCard
    title="Ultra-large arrays"
    text="The paper’s open question: 8 to 1,024 antennas under both atmospheres, with SMI and SUMPLE each at its best integration time."
    :icon="Grip"
  >
    <UiButton small @click="open">Set up</UiButton>
    <UiButton variant="ghost" small to="/help/studies#ultra-large-arrays">The answer</UiButton>
  </ExampleCard>
</template>
