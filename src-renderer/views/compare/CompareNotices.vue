<script setup lang="ts">
import { computed, ref } from 'vue';
import { UiButton, UiNotice } from '#renderer/components/ui/index.ts';
import { formatCount } from '#core/units/format.ts';
import { warningsOf } from './panels/tables.ts';
import { useComparison } from './use-comparison.ts';

const comparison = useComparison();
const warnings = computed(() => warningsOf(comparison));
const expanded = ref(false);

const forgetMissing = () => comparison.show(comparison.runs.map(({ run }) => run.id));
</script>

<template>
  <UiNotice v-if="comparison.missing.length > 0" tone="warning">
    The library no longer has {{ formatCount(comparison.missing.length, 'run') }} of this comparison.
    <template #actions><UiButton small @click="forgetMissing">Dismiss</UiButton></template>
  </UiNotice>
  <UiNotice v-if="warnings.length > 0" tone="warning">
    <p v-for="warning in expanded ? warnings : warnings.slice(0, 1)" :key="warning" class="warning-text">
      {{ warning }}
    </p>
    <template v-if="warnings.length > 1" #actions>
      <UiButton small :aria-expanded="expanded" @click="expanded = !expanded">
        {{ expanded ? 'Show fewer' : formatCount(warnings.length - 1, 'more warning') }}
      </UiButton>
    </template>
  </UiNotice>
</template>

<style scoped>
.warning-text + .warning-text {
  margin-top: 6px;
}
</style>
