<script setup lang="ts">
import { Copy, Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { COMBINER_KINDS } from '#core/scenario/combiner-kinds.ts';
import { COMBINER_SCHEMAS, type CombinerKind } from '#core/scenario/combiner.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { spansOf } from '#core/fields/spans.ts';
import type { Typed } from '#core/units/read.ts';
import type { FormCombiner } from '#renderer/components/scenario/form-scenario.ts';
import { SchemaFields, UiButton, UiIconButton, UiMenu, UiPanel } from '#renderer/components/ui/index.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import ListItem from './ListItem.vue';
import SpanField from './SpanField.vue';
import { startingCombiner } from './starting-values.ts';

const draft = useDraftStore();
const combiners = computed(() => draft.input.combiners);
const isFull = computed(() => combiners.value.length >= LIMITS.combiners);
const kindError = (k: number) => issueAt(draft.issues, `combiners[${k}].kind`);

function splice(at: number, removed: number, ...added: FormCombiner[]) {
  draft.input.combiners = combiners.value.toSpliced(at, removed, ...added);
}

function remove(k: number) {
  const gone = combiners.value[k];
  splice(k, 1);
  toast(`Removed ${COMBINER_KINDS[gone.kind].label}.`, { label: 'Undo', run: () => splice(k, 0, gone) });
}

function kindMenu(at: number, removed: number) {
  return Object.entries(COMBINER_KINDS).map(([kind, { label, help }]) => ({
    label,
    help,
    checked: removed > 0 && combiners.value[at].kind === kind,
    run() {
      const isSame = removed > 0 && combiners.value[at].kind === kind;
      if (!isSame)
        splice(
          at,
          removed,
          startingCombiner(kind as CombinerKind, removed > 0 ? combiners.value[at] : undefined),
        );
    },
  }));
}
</script>

<template>
  <UiPanel title="Combiners" subtitle="All see the same draws, and each gets its own curve">
    <template #actions>
      <UiMenu :items="kindMenu(combiners.length, 0)">
        <UiButton :icon="Plus" small :disabled="isFull">Add combiner</UiButton>
      </UiMenu>
    </template>
    <ListItem
      v-for="(combiner, k) in combiners"
      :key="`${k} ${combiner.kind}`"
      :name="`Combiner ${k + 1}`"
      :title="COMBINER_KINDS[combiner.kind].label"
      :help="COMBINER_KINDS[combiner.kind].help"
    >
      <template #actions>
        <UiMenu :items="kindMenu(k, 1)"><UiButton variant="ghost" small>Change kind</UiButton></UiMenu>
        <UiIconButton
          :icon="Copy"
          label="Duplicate"
          small
          :disabled="isFull"
          @click="splice(k, 0, combiner)"
        />
        <UiIconButton
          :icon="Trash2"
          label="Remove"
          small
          :disabled="combiners.length < 2"
          @click="remove(k)"
        />
      </template>
      <p v-if="kindError(k)" class="field-note field-error" tabindex="-1" aria-invalid="true">
        {{ kindError(k) }}
      </p>
      <SchemaFields
        :model-value="combiner"
        :schema="COMBINER_SCHEMAS[combiner.kind]"
        :path="`combiners[${k}]`"
        :issues="draft.issues"
        @update:model-value="splice(k, 1, $event)"
      >
        <template
          v-for="(field, key) in spansOf(COMBINER_SCHEMAS[combiner.kind])"
          :key
          #[key]="{ value, error, set }"
        >
          <SpanField
            :model-value="value as Typed"
            :field
            :error
            :automatic="draft.countAt(key, k)"
            @update:model-value="set(key, $event)"
          />
        </template>
      </SchemaFields>
    </ListItem>
  </UiPanel>
</template>
