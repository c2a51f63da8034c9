<script setup lang="ts">
import { computed } from 'vue';
import {
  describeBest,
  describeWinds,
  formatPredicted,
  PREDICTION_NOTE,
} from '#core/planning/prediction/text.ts';
import { combinerTexts } from '#core/scenario/combiner-label.ts';
import ChartPanel from '../chart/ChartPanel.vue';
import { lossFigure } from './loss-figure.ts';
import type { Predicted } from './use-prediction.ts';

const { predicted } = defineProps<{
  predicted?: Predicted;
  /** The form has changed since, or cannot be read. */
  isStale?: boolean;
  failure?: string;
}>();

const names = computed(() => (predicted ? combinerTexts(predicted.scenario) : []));
const figure = computed(() => predicted && lossFigure(predicted.prediction, names.value));
</script>

<template>
  <section class="prediction" :class="{ stale: isStale }" aria-label="Predicted loss" :aria-busy="isStale">
    <h3 :title="PREDICTION_NOTE">Predicted loss <span class="muted">from theory; a run confirms it</span></h3>
    <p v-if="failure" class="field-note">No prediction: {{ failure }}</p>
    <div
      v-for="(combiner, k) in predicted?.prediction.combiners"
      :key="k"
      role="group"
      :aria-label="names[k]"
    >
      <p class="headline">
        <span class="name">{{ names[k] }}</span>
        <strong class="numeric">{{ formatPredicted(combiner.lossDb) }}</strong>
      </p>
      <p v-if="combiner.declined" class="field-note">{{ combiner.declined.message }}</p>
      <dl class="readouts small">
        <template v-if="combiner.noiseDb && combiner.driftDb !== null">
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
  </section>
</template>

<style scoped>
.prediction {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
/* The delay keeps a quick answer from flickering. */
.stale {
  opacity: 0.45;
  transition: opacity 0s 0.3s;
}
h3 {
  font-size: inherit;
}
h3 span {
  font-weight: normal;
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
