<script setup lang="ts">
import { computed } from 'vue';
import { phasingOnlyNote } from '#core/budget/table.ts';
import type { Scenario } from '#core/scenario/schema.ts';

const { runs } = defineProps<{ runs: Pick<Scenario, 'link'>[] }>();
const note = computed(() => phasingOnlyNote(runs));
</script>

<template>
  <p v-if="note" class="field-note under">{{ note }}</p>
</template>

<style scoped>
.under {
  padding: 6px 10px;
  border-top: 1px solid var(--border);
}
</style>
