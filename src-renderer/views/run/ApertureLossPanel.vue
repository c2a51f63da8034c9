<script setup lang="ts">
import { computed } from 'vue';
import { APERTURE_LOSS_NOTE, describeDishLosses, dishLosses } from '#core/analysis/aperture-loss.ts';
import type { Result } from '#core/metrics/result.ts';
import { UiPanel } from '#renderer/components/ui/index.ts';

const { result } = defineProps<{ result: Result }>();
const losses = computed(() => dishLosses(result.scenario.layout.antennas, result.apertureLossDb));
</script>

<template>
  <UiPanel v-if="losses.length > 0" title="Aperture loss">
    <div class="field">
      <p>{{ describeDishLosses(losses) }}</p>
      <p class="field-note">{{ APERTURE_LOSS_NOTE }}</p>
    </div>
  </UiPanel>
</template>
