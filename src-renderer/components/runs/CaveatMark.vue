<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { type Caveat, CAVEATS } from '#core/analysis/steadiness.ts';

defineProps<{
  caveat?: Caveat;
  /** The sign alone, where a column has no room for the words. */
  terse?: boolean;
}>();
</script>

<template>
  <span v-if="caveat" class="caveat small" :title="CAVEATS[caveat].help">
    <TriangleAlert :size="12" aria-hidden="true" />
    <span :class="{ 'sr-only': terse }">{{ CAVEATS[caveat].label }}</span>
  </span>
</template>

<style scoped>
.caveat {
  position: relative;
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 3px;
  margin-right: 6px;
  color: var(--warning);
  white-space: nowrap;
}
</style>
