<script setup lang="ts">
import { Play } from '@lucide/vue';
import { ref } from 'vue';
import { UiButton, UiSegmented } from '#renderer/components/ui/index.ts';
import { formatNumber } from '#core/units/format.ts';
import { useLaunch } from '#renderer/lib/use-launch.ts';
import ArrayPicture from './ArrayPicture.vue';
import { PAPER } from './examples.ts';

const FULL_SIZE = PAPER[0].realizations;
const SIZES = [
  { value: FULL_SIZE, label: `${formatNumber(FULL_SIZE)} realizations` },
  { value: 128, label: 'Quick look' },
];

const realizations = ref(FULL_SIZE);
const { launch, launching } = useLaunch();

function reproduce() {
  const scenarios = PAPER.map((scenario) => ({ ...scenario, realizations: realizations.value }));
  return launch(scenarios, { query: { view: 'paper' } });
}
</script>

<template>
  <section class="paper" aria-label="The paper">
    <div class="stack words">
      <h2>What does the weather cost your array?</h2>
      <p class="muted">
        Start with the experiment of Tkacenko’s
        <cite>Modeling the Atmospheric Phase Effects of a Digital Antenna Array Communications System</cite>:
        50 antennas and 1,000 samples, with no atmosphere and at 1&nbsp;kHz and 100&nbsp;Hz. It ends on the
        Wiener error, misalignment and combining loss of Figs. 12–14.
      </p>
      <div class="row wrap">
        <UiButton variant="primary" :icon="Play" :busy="launching" @click="reproduce"
          >Reproduce the paper</UiButton
        >
        <UiSegmented v-model="realizations" label="Size" :options="SIZES" />
      </div>
    </div>
    <ArrayPicture />
  </section>
</template>

<style scoped>
.paper {
  --control-height: 32px;
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  align-items: center;
  gap: 32px;
  padding: 16px 20px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
h2 {
  font-size: 20px;
  letter-spacing: -0.01em;
}
</style>
