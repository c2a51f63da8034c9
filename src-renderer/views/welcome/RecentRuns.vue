<script setup lang="ts">
import { CopyPlus } from '@lucide/vue';
import { computed } from 'vue';
import { summaryCaveat } from '#core/analysis/steadiness.ts';
import type { RunSummary } from '#main/api/types.ts';
import { bestCombiner } from '#renderer/components/runs/best-combiner.ts';
import CaveatMark from '#renderer/components/runs/CaveatMark.vue';
import RunColor from '#renderer/components/runs/RunColor.vue';
import RunState from '#renderer/components/runs/RunState.vue';
import { UiButton, UiEmpty, UiIconButton, UiPanel } from '#renderer/components/ui/index.ts';
import { formatDb, formatNumber } from '#core/units/format.ts';
import { formatDate } from '#renderer/lib/format-date.ts';
import { useRunsStore } from '#renderer/stores/runs.ts';

const MOST_LISTED = 6;

const runs = useRunsStore();
/** A study's many runs would crowd out the rest, so only its newest is listed. */
const recent = computed(() => {
  const listed: RunSummary[] = [];
  for (const run of runs.runs) {
    if (run.group === null || listed.every(({ group }) => group !== run.group)) listed.push(run);
    if (listed.length === MOST_LISTED) break;
  }
  return listed;
});
</script>

<template>
  <UiPanel title="Recent runs" flush>
    <template #actions><UiButton to="/library" variant="ghost" small>Open the library</UiButton></template>
    <table v-if="recent.length > 0" class="table">
      <thead>
        <tr>
          <th>Name</th>
          <th>Status</th>
          <th class="numeric">Antennas</th>
          <th class="numeric">Steady-state loss, best combiner</th>
          <th>Started</th>
          <th><span class="sr-only">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="run in recent" :key="run.id">
          <td class="name">
            <div class="row">
              <RunColor :run /><RouterLink :to="`/compare?runs=${run.id}`" class="truncate">{{
                runs.shownName(run)
              }}</RouterLink>
            </div>
          </td>
          <td class="state"><RunState :run /></td>
          <td class="numeric">{{ formatNumber(run.parameters.layout.count) }}</td>
          <td class="numeric">
            <CaveatMark :caveat="summaryCaveat(run.parameters, bestCombiner(run))" terse />{{
              formatDb(bestCombiner(run)?.lossDb, 3)
            }}
          </td>
          <td class="muted truncate">{{ formatDate(run.createdAt) }}</td>
          <td class="numeric truncate">
            <UiIconButton :icon="CopyPlus" label="Clone and edit" small :to="`/new?from=${run.id}`" />
          </td>
        </tr>
      </tbody>
    </table>
    <UiEmpty
      v-else-if="runs.loaded"
      title="No runs yet"
      text="Reproduce the paper, try an example, or describe your own array. Every run is kept in your library."
    />
  </UiPanel>
</template>

<style scoped>
.table :is(th, td) {
  position: static;
  padding-inline: 12px;
}
.name {
  width: 32%;
  max-width: 0;
}
.state {
  width: 190px;
}
.name a {
  color: inherit;
  font-weight: 500;
  text-decoration: none;
}
.name a:hover {
  text-decoration: underline;
}
td > .button {
  vertical-align: middle;
}
</style>
