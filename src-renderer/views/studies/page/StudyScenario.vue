<script setup lang="ts">
import { SquarePen } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { kindOf } from '#core/study/kinds.ts';
import { parseSweep } from '#core/study/study-file.ts';
import type { StudyResult } from '#core/study/study.ts';
import { UiButton, UiPanel } from '#renderer/components/ui/index.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import ScenarioFacts from '../ScenarioFacts.vue';

const { result } = defineProps<{ result: StudyResult }>();
const router = useRouter();

/** Parsed afresh, since a study from an earlier release lacks the fields added since. */
const sweep = computed(() => parseSweep(result.sweep));
const ownVaried = computed(() => kindOf(sweep.value).varies);
const varied = computed(
  () =>
    ownVaried.value ??
    sweep.value.vary.flatMap((variation) => [variation.parameter, ...Object.keys(variation.with ?? {})]),
);
const ranges = computed(() =>
  result.axes
    .map(({ label, scale, texts }) => {
      const isList = scale === 'category' || texts.length === 1;
      return `${label}: ${isList ? texts.join(', ') : `${texts[0]} to ${texts.at(-1)}`}`;
    })
    .join('; '),
);

async function open() {
  useDraftStore().open(sweep.value.scenario);
  await router.push('/new');
}
</script>

<template>
  <UiPanel title="Scenario" :subtitle="ownVaried ? undefined : ranges">
    <template #actions>
      <UiButton :icon="SquarePen" small @click="open">Open as a new run</UiButton>
    </template>
    <ScenarioFacts
      class="facts"
      :scenario="sweep.scenario"
      :sets-length="kindOf(sweep).setsLength"
      :combiners="result.combiners"
      :varied
    />
  </UiPanel>
</template>

<style scoped>
.facts {
  grid-template-columns: repeat(2, auto 1fr);
}
</style>
