<script setup lang="ts">
import { FileUp, PencilRuler } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import { countAntennas, describeLayout, presetLabel } from '#core/array/describe-layout.ts';
import { toNamedLayout, toPositions } from '#core/array/named-layout.ts';
import { PRESETS } from '#core/array/presets.ts';
import type { Issue } from '#core/base/errors.ts';
import {
  GENERATOR_LABELS,
  generatorSchemas,
  layoutSchema,
  presetSchema,
  type Layout,
} from '#core/scenario/layout.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { api } from '#renderer/api/client.ts';
import { FormField, SchemaFields, UiButton, WarnedField } from '#renderer/components/ui/index.ts';
import { attempt } from '#renderer/lib/issues.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useLayoutEditor } from '#renderer/stores/layout-editor.ts';
import { useSavedLayouts } from '#renderer/stores/saved-layouts.ts';
import LayoutImport from './LayoutImport.vue';
import { switchGenerator } from './switch-generator.ts';

const { issues = [] } = defineProps<{ issues?: Issue[]; compact?: boolean }>();

/** A generator's fields hold what was typed, valid or not. */
const model = defineModel<Layout>({ required: true });

const router = useRouter();
const saved = useSavedLayouts();

const generator = computed(() =>
  model.value.kind === 'positions' || model.value.kind === 'preset'
    ? undefined
    : generatorSchemas[model.value.kind],
);
const editable = computed(() => attempt(() => toNamedLayout(parseWith(layoutSchema, model.value))).value);
const chosen = computed(() =>
  model.value.kind === 'preset' ? `preset:${model.value.name}` : model.value.kind,
);
const note = computed(() => {
  if (model.value.kind === 'preset') return PRESETS[model.value.name].source;
  return model.value.kind === 'positions'
    ? `${countAntennas(model.value.antennas.length)} at listed positions.`
    : undefined;
});
const error = computed(() => {
  const issue = generator.value ? undefined : issues.find(({ path }) => path.startsWith('layout'));
  return issue && `${issue.path}: ${issue.message}`;
});

function replace(layout: Layout): void {
  const previous = model.value;
  model.value = layout;
  if (previous.kind === 'positions')
    toast(`Replaced ${describeLayout(previous)}.`, { label: 'Undo', run: () => (model.value = previous) });
}

async function choose(select: HTMLSelectElement): Promise<void> {
  const [kind, key] = select.value.split(':');
  if (kind === 'preset') return replace(presetSchema.parse({ kind, name: key }));
  if (kind !== 'saved') return replace(switchGenerator(model.value, kind));
  select.value = chosen.value;
  replace(toPositions(await api('layouts.get', { id: key })));
}

function edit(): void {
  if (editable.value) useLayoutEditor().open(editable.value);
  void router.push('/layouts');
}

const importer = useTemplateRef('importer');
defineExpose({ previewDropped: (dropped: DataTransfer) => importer.value?.previewDropped(dropped) });
</script>

<template>
  <div class="stack">
    <WarnedField path="layout">
      <FormField v-slot="{ control }" label="Layout" :help="note" :error>
        <div class="row wrap">
          <select
            v-bind="control"
            class="input layout-kind"
            :value="chosen"
            @change="choose($event.target as HTMLSelectElement)"
          >
            <option v-if="model.kind === 'positions'" value="positions">{{ describeLayout(model) }}</option>
            <optgroup label="Generators">
              <option v-for="(label, kind) in GENERATOR_LABELS" :key="kind" :value="kind">{{ label }}</option>
            </optgroup>
            <optgroup label="Presets">
              <option v-for="(_, name) in PRESETS" :key="name" :value="`preset:${name}`">
                {{ presetLabel(name) }}
              </option>
            </optgroup>
            <optgroup v-if="saved.layouts.length > 0" label="Saved">
              <option v-for="{ id, name } in saved.layouts" :key="id" :value="`saved:${id}`">
                {{ name }}
              </option>
            </optgroup>
          </select>
          <WarnedField>
            <LayoutImport ref="importer" v-slot="{ browse }" @imported="replace(toPositions($event))">
              <UiButton :icon="FileUp" aria-label="Import a layout" @click="browse">Import…</UiButton>
            </LayoutImport>
          </WarnedField>
          <UiButton :icon="PencilRuler" :disabled="!editable" @click="edit">Open in editor</UiButton>
        </div>
      </FormField>
    </WarnedField>
    <SchemaFields
      v-if="generator"
      :key="model.kind"
      v-model="model"
      :schema="generator"
      :issues
      path="layout"
      :compact
    />
  </div>
</template>

<style scoped>
.layout-kind {
  flex: 1 1 170px;
  width: 170px;
}
</style>
