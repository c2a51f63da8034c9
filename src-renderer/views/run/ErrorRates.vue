<script setup lang="ts">
import { computed } from 'vue';
import type { Keying } from '#core/link/error-rate.ts';
import { errorRates } from '#core/replay/error-rates.ts';
import type { Replay } from '#core/replay/replay.ts';
import type { Stretch } from '#core/replay/tally.ts';
import ChartPanel from '#renderer/components/chart/ChartPanel.vue';
import { UiPanel } from '#renderer/components/ui/index.ts';
import { formatDb, formatNumber } from '#core/units/format.ts';
import { errorRateFigure, SIGNAL_NAMES } from './symbol-figures.ts';

const { replay, stretch, modulation } = defineProps<{
  replay: Replay;
  stretch: Stretch;
  modulation: Keying;
}>();

/** Smaller rates underflow, or nearly. */
const LEAST_RATE = 1e-300;

const rates = computed(() => errorRates(replay, stretch, modulation));
const figure = computed(() => errorRateFigure(rates.value, modulation));
</script>

<template>
  <UiPanel title="Symbol error rate" subtitle="Theory is for perfect combining, at the SNR shown." flush>
    <table class="table">
      <thead>
        <tr>
          <th scope="col">Signal</th>
          <th
            v-for="heading in ['Symbols', 'Errors', 'Measured', '95% interval', 'Theory', 'SNR']"
            :key="heading"
            scope="col"
            class="numeric"
          >
            {{ heading }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ side, symbols, errors, measured, theory, snrDb } in rates" :key="side">
          <th scope="row">{{ SIGNAL_NAMES[side] }}</th>
          <td class="numeric">{{ formatNumber(symbols) }}</td>
          <td class="numeric">{{ formatNumber(errors) }}</td>
          <td class="numeric">{{ formatNumber(measured?.rate) }}</td>
          <td class="numeric">
            {{ measured?.interval.map((end) => formatNumber(end)).join(' to ') ?? '–' }}
          </td>
          <td class="numeric">{{ theory < LEAST_RATE ? `below ${LEAST_RATE}` : formatNumber(theory) }}</td>
          <td class="numeric">{{ formatDb(snrDb) }}</td>
        </tr>
      </tbody>
    </table>
  </UiPanel>
  <ChartPanel :figure :height="300" />
</template>
