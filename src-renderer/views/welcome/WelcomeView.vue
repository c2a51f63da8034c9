<script setup lang="ts">
import { BookOpen, Orbit, Plus } from '@lucide/vue';
import { UiButton, UiView } from '#renderer/components/ui/index.ts';
import { STUDY_EXAMPLES } from '../studies/examples.ts';
import { PASS_EXAMPLES } from '../studies/pass/examples.ts';
import PassExample from '../studies/pass/PassExample.vue';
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
      <section class="passes" aria-label="Passes">
        <div class="stack">
          <h2>What will the pass return?</h2>
          <p class="muted">
            Pick a planet or drop a TLE, and get the loss, the margin and the data volume from rise to set.
          </p>
          <div><UiButton variant="primary" :icon="Orbit" to="/pass">Plan a pass</UiButton></div>
        </div>
        <PassExample v-for="example in PASS_EXAMPLES" :key="example.title" v-bind="example" />
      </section>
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
.passes {
  display: grid;
  grid-template-columns: minmax(0, 6fr) repeat(2, minmax(0, 5fr));
  gap: var(--gap);
  padding: 12px 12px 12px 20px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
.passes > .stack {
  --control-height: 32px;
  justify-content: center;
}
.passes h2 {
  font-size: 20px;
  letter-spacing: -0.01em;
}
.examples {
  display: flex;
  flex-wrap: wrap;
  gap: var(--gap);
}
/* Three to a row, and a shorter last row stretches to the full width. */
.examples > article {
  flex: 1 1 30%;
}
</style>
