<script setup lang="ts">
import { Maximize2 } from '@lucide/vue';
import { computed, defineAsyncComponent, ref } from 'vue';
import type { CombiningLoss } from '#core/budget/lines.ts';
import { linkBudget } from '#core/budget/link-budget.ts';
import { lineText } from '#core/budget/table.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { UiButton, UiDialog } from '../ui/index.ts';
import BudgetTable from './BudgetTable.vue';

// The charts are loaded only if they are asked for.
const BudgetPanel = defineAsyncComponent(() => import('./BudgetPanel.vue'));

const { scenario, loss } = defineProps<{
  /** Undefined while the form has an error. */
  scenario?: Scenario;
  loss?: CombiningLoss;
}>();

const columns = computed(() => scenario && [{ heading: 'This draft', budget: linkBudget(scenario, loss) }]);
/** In a low window the table's last lines are out of sight. */
const headline = computed(() => {
  const margin = columns.value?.[0].budget.lines.find(({ key }) => key === 'margin');
  return margin && `margin ${lineText(margin)} dB`;
});
const isOpen = ref(false);
</script>

<template>
  <section aria-label="Live budget">
    <div class="row head">
      <h2>Link budget</h2>
      <span class="spacer muted small">{{ headline }}</span>
      <UiButton :icon="Maximize2" variant="ghost" small :disabled="!columns" @click="isOpen = true"
        >Details</UiButton
      >
    </div>
    <template v-if="columns && scenario">
      <BudgetTable :columns narrow />
      <p v-if="columns[0].budget.combiningLossDb === null" class="field-note">
        Lines marked ≤ lack the combining loss. Launch the run to fill it in.
      </p>
      <UiDialog
        v-if="isOpen"
        v-model:open="isOpen"
        :title="scenario.name"
        description="The draft’s budget, with the basis of each line."
        :width="860"
      >
        <BudgetPanel :columns :name="scenario.name" />
      </UiDialog>
    </template>
    <p v-else class="field-note">The budget appears here once the form is complete.</p>
  </section>
</template>

<style scoped>
.head {
  margin-bottom: 4px;
}
</style>
