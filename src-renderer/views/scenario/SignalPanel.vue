<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed, watch } from 'vue';
import { LIMITS } from '#core/scenario/limits.ts';
import { CODE_LABELS, linkSchema, signalWayOf, WAY_KEYS, type SignalWay } from '#core/scenario/link.ts';
import { interfererSchema, signalSchema } from '#core/scenario/schema.ts';
import BudgetFields from '#renderer/components/budget/BudgetFields.vue';
import {
  codeChoiceOf,
  edited,
  picked,
  startingFields,
  startingSnrDb,
  WAYS,
  withCode,
  withWay,
  type FormLink,
} from '#renderer/components/budget/link-form.ts';
import {
  SchemaFields,
  UiButton,
  UiIconButton,
  UiPanel,
  UiSegmented,
  UiSelect,
} from '#renderer/components/ui/index.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import ListItem from './ListItem.vue';
import { startingInterferer } from './starting-values.ts';

const CODES = { none: 'None', ...CODE_LABELS, typed: 'Rate and threshold…' };

const draft = useDraftStore();

const link = computed({
  get: (): FormLink => draft.input.link ?? {},
  set: (next) => (draft.input.link = edited(draft.input.link, next)),
});

/** What was typed under each way, so that trying another loses nothing. Another draft has another lineage, and starts afresh. */
const left = new Map<SignalWay, { fields: FormLink; snrDb?: number }>();
watch(
  () => draft.lineage,
  () => left.clear(),
);

const way = computed({
  get: () => signalWayOf(draft.input.link),
  set(next) {
    const { input, scenario } = draft;
    left.set(way.value, { fields: picked(input.link, WAY_KEYS[way.value]), snrDb: input.signal.snrDb });
    const { fields, snrDb } = left.get(next) ?? {
      fields: startingFields(next, input.source.carrierHz, scenario),
      snrDb: startingSnrDb(scenario),
    };
    input.link = withWay(input.link, fields);
    input.signal = { ...input.signal, snrDb: next === 'snr' ? snrDb : undefined };
  },
});

const code = computed({
  get: () => codeChoiceOf(draft.input.link),
  set(choice) {
    const { input, scenario } = draft;
    input.link = withCode(input.link, choice, scenario);
    if (choice === 'none' || input.signal.modulation !== 'tone') return;
    input.signal = { ...input.signal, modulation: 'bpsk' };
    toast('A tone carries no bits, so the modulation is now BPSK.');
  },
});
/** A bare tone, as in the paper, has no use for a code. */
const offersCode = computed(() => draft.input.link !== undefined || draft.input.signal.modulation !== 'tone');

const hasIssue = (path: string) => issueAt(draft.issues, path) !== undefined;
const codeKeys = computed(() => [
  ...['codeRate', 'requiredEbN0Db'].filter((key) => code.value === 'typed' || hasIssue(`link.${key}`)),
  ...(code.value === 'none' ? [] : ['wantedMarginDb']),
]);
/** A file may hold a field that contradicts its way. It is shown until it is cleared. */
const ownKeys = computed(() =>
  way.value === 'budget'
    ? []
    : [
        ...new Set([
          ...WAY_KEYS[way.value],
          ...['otherLossDb', 'dataLossDb'].filter((key) => hasIssue(`link.${key}`)),
        ]),
      ],
);
const signalKeys = computed(() =>
  Object.keys(signalSchema.shape).filter(
    (key) => key !== 'snrDb' || way.value === 'snr' || draft.input.signal.snrDb !== undefined,
  ),
);

const interferers = computed(() => draft.input.signal.interferers);

function splice(at: number, removed: number, ...added: typeof interferers.value) {
  const changed = interferers.value.toSpliced(at, removed, ...added);
  draft.input.signal = { ...draft.input.signal, interferers: changed };
}

function remove(k: number) {
  const gone = interferers.value[k];
  splice(k, 1);
  toast('Removed the interferer.', { label: 'Undo', run: () => splice(k, 0, gone) });
}
</script>

<template>
  <UiPanel title="Signal">
    <template #actions>
      <UiSegmented v-model="way" label="Signal given as" :options="WAYS" small />
      <UiButton
        :icon="Plus"
        small
        :disabled="interferers.length >= LIMITS.interferers"
        @click="splice(interferers.length, 0, startingInterferer(draft.input))"
      >
        Add interferer
      </UiButton>
    </template>
    <BudgetFields v-if="way === 'budget'" v-model="link" :issues="draft.issues" />
    <SchemaFields
      v-if="ownKeys.length > 0"
      v-model="link"
      :schema="linkSchema"
      path="link"
      :only="ownKeys"
      :issues="draft.issues"
    />
    <SchemaFields
      v-model="draft.input.signal"
      :schema="signalSchema"
      path="signal"
      :only="signalKeys"
      :issues="draft.issues"
    />
    <SchemaFields
      v-if="offersCode"
      v-model="link"
      :schema="linkSchema"
      path="link"
      :only="codeKeys"
      :issues="draft.issues"
    >
      <template #before>
        <UiSelect
          v-model="code"
          label="Code"
          :options="CODES"
          help="With a code, a run has a margin and a supported bit rate."
        />
      </template>
    </SchemaFields>
    <ListItem
      v-for="(interferer, k) in interferers"
      :key="k"
      :name="`Interferer ${k + 1}`"
      :title="`Interferer ${k + 1}`"
      help="White noise from within the beam, through the source’s own atmosphere."
    >
      <template #actions><UiIconButton :icon="Trash2" label="Remove" small @click="remove(k)" /></template>
      <SchemaFields
        :model-value="interferer"
        :schema="interfererSchema"
        :path="`signal.interferers[${k}]`"
        :issues="draft.issues"
        @update:model-value="splice(k, 1, $event)"
      />
    </ListItem>
  </UiPanel>
</template>
