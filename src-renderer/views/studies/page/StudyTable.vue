<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { RouterLink } from 'vue-router';
import { describeRow } from '#core/study/rows.ts';
import { studyTable } from '#core/study/study-text.ts';
import type { StudyResult } from '#core/study/study.ts';
import PhasingOnlyNote from '#renderer/components/budget/PhasingOnlyNote.vue';
import { UiButton, UiPanel } from '#renderer/components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { SUMMARY_NOTE } from '../../compare/panels/tables.ts';
import { comparePath, runsOfPoint } from '../charts/plot.ts';

/** Rows shown at a time. */
const PAGE = 200;
/** Compare is not offered for more runs than it could draw legibly. */
const MOST_COMPARED = 50;

const { result } = defineProps<{ result: StudyResult }>();

const limit = shallowRef(PAGE);
const table = computed(() => studyTable({ ...result, rows: result.rows.slice(0, limit.value) }));
const finished = computed(() => [...new Set(result.rows.flatMap(({ runId }) => runId ?? []))]);
const isFigure = (column: number) => column > result.axes.length;
</script>

<template>
  <UiPanel title="Summary" :subtitle="SUMMARY_NOTE" flush>
    <template #actions>
      <UiButton
        v-if="finished.length > 1 && finished.length <= MOST_COMPARED"
        :icon="ChartLine"
        small
        :to="comparePath(finished)"
      >
        Compare {{ formatCount(finished.length, 'run') }}
      </UiButton>
    </template>
    <div class="scroller" tabindex="0" role="group" aria-label="Table of summaries">
      <table class="table">
        <thead>
          <tr>
            <th v-for="(heading, k) in table[0]" :key="k" scope="col" :class="{ numeric: isFigure(k) }">
              {{ heading }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(cells, place) in table.slice(1)" :key="place">
            <td v-for="(text, k) in cells" :key="k" :class="{ numeric: isFigure(k) }">
              <RouterLink
                v-if="k === result.axes.length && result.rows[place].runId"
                :to="comparePath(runsOfPoint(result, result.rows[place]))"
                :aria-label="`${describeRow(result, result.rows[place])}: open in Compare`"
                >{{ text }}</RouterLink
              >
              <template v-else>{{ text }}</template>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <UiButton v-if="limit < result.rows.length" variant="ghost" @click="limit += PAGE">
      Show more of the {{ formatCount(result.rows.length, 'row') }}
    </UiButton>
    <PhasingOnlyNote :runs="[result.sweep.scenario]" />
  </UiPanel>
</template>

<style scoped>
.scroller {
  overflow-x: auto;
}
th {
  white-space: normal;
}
td {
  white-space: nowrap;
}
</style>
