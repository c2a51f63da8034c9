<script setup lang="ts">
import { computed } from 'vue';
import CurveToggle from './CurveToggle.vue';
import RunEntry from './RunEntry.vue';
import { useComparison } from '../use-comparison.ts';

const comparison = useComparison();

/** One switch for each combiner across all the runs, where that differs from a switch for each run. */
const combiners = computed(() => {
  const curves = comparison.runs.flatMap((run) => run.curves);
  const names = [...new Set(curves.map(({ combiner }) => combiner))];
  if (names.length < 2 || names.length === curves.length) return [];
  return names.map((name) => ({ name, curves: curves.filter(({ combiner }) => combiner === name) }));
});
</script>

<template>
  <div class="run-list">
    <section v-if="combiners.length > 0" class="combiners" aria-label="Combiners">
      <h3 class="muted small">Combiners, in all runs</h3>
      <CurveToggle v-for="{ name, curves } in combiners" :key="name" :label="name" :curves />
    </section>
    <ul>
      <RunEntry v-for="compared in comparison.runs" :key="compared.run.id" :compared />
    </ul>
  </div>
</template>

<style scoped>
.run-list {
  position: relative;
  flex: 1;
  overflow: auto;
}
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
.combiners {
  padding: 8px 12px;
  border-bottom: 1px solid var(--border);
}
</style>
