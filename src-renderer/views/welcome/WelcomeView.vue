<script setup lang="ts">
import { BookOpen, Plus } from '@lucide/vue';
import { UiButton, UiView } from '#renderer/components/ui/index.ts';
import { STUDY_EXAMPLES } from '../studies/examples.ts';
import StudyExample from '../studies/StudyExample.vue';
import { EXAMPLES } from './examples.ts';
import PaperCard from './PaperCard.vue';
import RecentRuns from './RecentRuns.vue';
import ScenarioExample from './ScenarioExample.vue';
</script>

<template>
  <UiView title="PhaseUp" subtitle="Atmospheric phase over antenna arrays, and the combiners that fight it">
    <template #actions>
      <UiButton :icon="BookOpen" variant="ghost" to="/help/tutorial">Tutorial</UiButton>
      <UiButton :icon="Plus" to="/new">New run</UiButton>
    </template>
    <div class="welcome stack">
      <PaperCard />
      <section class="examples" aria-label="Examples">
        <h2 class="sr-only">Examples</h2>
        <ScenarioExample v-for="example in EXAMPLES" :key="example.title" v-bind="example" />
        <StudyExample v-for="example in STUDY_EXAMPLES" :key="example.title" :example />
      </section>
      <RecentRuns />
    </div>
  </UiView>
</template>

<style scoped>
.welcome {
  width: 100%;
  max-width: 1160px;
  margin: 0 auto;
}
.examples {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
  gap: var(--gap);
}
</style>
