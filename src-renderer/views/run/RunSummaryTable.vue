<script setup lang="ts">
import { formatCount, formatDb, formatNumber, formatUncertain } from '#core/units/format.ts';
import { computed, shallowRef } from 'vue';
import type { Result } from '#core/metrics/result.ts';
import { describePercentile } from '#core/metrics/steady-percentile.ts';
import type { PredictedLoss } from '#core/planning/prediction/predict.ts';
import { formatPredicted, PREDICTION_NOTE } from '#core/planning/prediction/text.ts';
import { messageOf } from '#core/base/errors.ts';
import { steadyCaveat } from '#core/analysis/steadiness.ts';
import { combinerTexts } from '#core/scenario/combiner-label.ts';
import type { RunSummary } from '#main/api/types.ts';
import { api } from '#renderer/api/client.ts';
import { SUMMARY_NOTE } from '../compare/panels/tables.ts';
import { UiPanel } from '#renderer/components/ui/index.ts';
import { formatBitRate } from '#core/budget/table.ts';
import PhasingOnlyNote from '#renderer/components/budget/PhasingOnlyNote.vue';
import CaveatMark from '#renderer/components/runs/CaveatMark.vue';

const { run, result } = defineProps<{ run: RunSummary; result?: Result }>();

const names = computed(() => combinerTexts(run.parameters));

const predicted = shallowRef<PredictedLoss[]>([]);
const failure = shallowRef<string>();
api('runs.predict', { id: run.id }).then(
  (losses) => (predicted.value = losses),
  (error) => (failure.value = messageOf(error)),
);
const unpredicted = computed(
  () =>
    failure.value ??
    [...new Set(predicted.value.flatMap(({ declined }) => declined?.message ?? []))].join(' '),
);

const isCoded = computed(() => run.parameters.derived?.code !== undefined);
const basis = computed(() => {
  const planned = run.parameters.realizations;
  const done = result?.realizations ?? 0;
  return (done < planned ? `${formatNumber(done)} of ` : '') + formatCount(planned, 'realization');
});
</script>

<template>
  <UiPanel title="Summary" :subtitle="SUMMARY_NOTE" :flush="!!result">
    <template #actions>
      <span class="muted small numeric">{{ basis }}</span>
    </template>
    <div v-if="result" class="scroller" tabindex="0" role="group" aria-label="Summary table">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">Combiner</th>
            <th scope="col" class="numeric">Steady-state loss</th>
            <th scope="col" class="numeric" :title="PREDICTION_NOTE">Predicted</th>
            <th scope="col" class="numeric">5th percentile</th>
            <th scope="col" class="numeric">Array gain</th>
            <template v-if="isCoded">
              <th scope="col" class="numeric">Margin</th>
              <th scope="col" class="numeric">Supported rate</th>
            </template>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ steadyState }, k) in result.combiners" :key="k">
            <th scope="row">{{ names[k] }}</th>
            <td class="numeric">
              <CaveatMark :caveat="steadyCaveat(result, k)" />{{
                formatUncertain(steadyState.lossDb, steadyState.stderrDb)
              }}
            </td>
            <td class="numeric muted">{{ formatPredicted(predicted[k]?.lossDb ?? null) }}</td>
            <td class="numeric">{{ describePercentile(result, k) }}</td>
            <td class="numeric">{{ formatDb(steadyState.arrayGainDb) }}</td>
            <template v-if="isCoded">
              <td class="numeric">{{ formatDb(steadyState.marginDb) }}</td>
              <td class="numeric">{{ formatBitRate(steadyState.bitRateBps) }}</td>
            </template>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="muted">The numbers appear with the first finished realizations.</p>
    <p v-if="result && unpredicted" class="field-note unpredicted">Not predicted: {{ unpredicted }}</p>
    <PhasingOnlyNote v-if="result" :runs="[run.parameters]" />
  </UiPanel>
</template>

<style scoped>
.scroller {
  overflow: auto;
  outline-offset: -2px;
}
.unpredicted {
  padding: 6px 12px;
}
tbody th {
  min-width: 120px;
  overflow-wrap: anywhere;
}
td {
  white-space: nowrap;
}
</style>
