<script setup lang="ts">
import { computed } from 'vue';
import {
  describeBest,
  describeWinds,
  formatPredicted,
  PREDICTION_NOTE,
} from '#core/planning/prediction/text.ts';
import { combinerTexts } from '#core/scenario/combiner-label.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import ChartPanel from '../chart/ChartPanel.vue';
import { lossFigure } from './loss-figure.ts';
import type { Predicted } from './use-prediction.ts';

const { scenario, predicted } = defineProps<{
  /** The form's scenario; undefined while it has an error. */
  scenario?: Scenario;
  /** It may still be for an earlier scenario. */
  predicted?: Predicted;
  failure?: string;
}>();

const isPending = computed(() => scenario !== undefined && scenario !== predicted?.scenario);
const names = computed(() => (predicted ? combinerTexts(predicted.scenario) : []));
const figure = computed(() => predicted && lossFigure(predicted.prediction, names.value));
</script>

<template>
  <section class="prediction" aria-label="Predicted loss" :aria-busy="isPending && !failure">
    <div class="row">
      <h2 class="spacer">Predicted loss</h2>
      <span v-if="isPending && !failure" class="muted small pending">Updating…</span>
      <span class="muted small" :title="PREDICTION_NOTE">From theory</span>
    </div>
    <p v-if="!scenario" class="field-note">The prediction appears here once the form is complete.</p>
    <p v-else-if="failure" class="field-note">No prediction: {{ failure }}</p>
    <template v-else-if="predicted">
      <div v-for="(combiner, k) in predicted.prediction.combiners" :key="k">
        <p class="headline">
          <span class="name">{{ names[k] }}</span>
          <strong class="numeric">{{ formatPredicted(combiner.lossDb) }}</strong>
        </p>
        <p v-if="combiner.declined" class="field-note">{{ combiner.declined.message }}</p>
        <dl v-if="combiner.noiseDb || combiner.wind || combiner.best" class="readouts small">
          <template v-if="combiner.noiseDb">
            <dt>Noise, drift</dt>
            <dd>{{ formatPredicted(combiner.noiseDb) }}, {{ formatPredicted(combiner.driftDb) }}</dd>
          </template>
          <template v-if="combiner.wind && combiner.wind.bestDb !== combiner.wind.worstDb">
            <dt>In any wind</dt>
            <dd>{{ describeWinds(combiner.wind) }}</dd>
          </template>
          <template v-if="combiner.best">
            <dt>Best window</dt>
            <dd>{{ describeBest(combiner) }}</dd>
          </template>
        </dl>
      </div>
      <ChartPanel v-if="figure" :figure :height="names.length > 1 ? 280 : 230" />
    </template>
  </section>
</template>

<style scoped>
.prediction {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
/* The delay keeps a quick answer from flickering. */
.pending {
  animation: unseen 0.4s;
}
@keyframes unseen {
  from,
  to {
    visibility: hidden;
  }
}
.headline {
  display: flex;
  justify-content: space-between;
  gap: 12px;
}
.name {
  overflow-wrap: anywhere;
}
strong {
  white-space: nowrap;
}
.readouts {
  row-gap: 0;
}
</style>
