<script setup lang="ts">
import { computed } from 'vue';
import type { Issue } from '#core/base/errors.ts';
import { ASSUMED_EFFICIENCY } from '#core/budget/g-over-t.ts';
import { isObject } from '#core/base/is-object.ts';
import { fieldsOf } from '#core/fields/fields.ts';
import { linkSchema, ownReceiverSchema, RECEIVER_LABELS, receiverPresetSchema } from '#core/scenario/link.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import { SchemaField, SchemaFields, UiSelect } from '../ui/index.ts';
import { EMPTY, type FormLink } from './link-form.ts';

const RECEIVERS = {
  ...RECEIVER_LABELS,
  quoted: 'G/T…',
  own: 'Efficiency and noise…',
  antennas: 'Each antenna’s own figures',
};
const HELP: Record<string, string | undefined> = {
  quoted: `Give its noise or its efficiency too, if you know one. Otherwise an efficiency of ${ASSUMED_EFFICIENCY} is assumed.`,
  own: 'The same for every dish, but for those with figures of their own in Layouts.',
  antennas: 'Type each antenna’s gain in dBi and its noise in Layouts.',
};
const OWN_FIELDS = fieldsOf(ownReceiverSchema);
/** What each kind of receiver starts as. These keys stay while their fields are empty, and so keep the kind chosen. */
const STARTS: Record<string, Record<string, unknown> | undefined> = {
  quoted: { gOverTDbPerK: EMPTY, quotedFor: 'vacuum' },
  own: { efficiency: EMPTY, noiseK: EMPTY },
};

defineProps<{ issues?: Issue[] }>();
const link = defineModel<FormLink>({ required: true });

const own = computed(() => (isObject(link.value.receiver) ? link.value.receiver : undefined));
const setReceiver = (receiver: unknown) => (link.value = { ...link.value, receiver });
const choice = computed({
  get() {
    if (!own.value) return String(link.value.receiver ?? 'antennas');
    return (own.value.gOverTDbPerK ?? own.value.quotedFor) === undefined ? 'own' : 'quoted';
  },
  set: (next) => setReceiver(STARTS[next] ?? (next === 'antennas' ? undefined : next)),
});
const start = computed(() => STARTS[choice.value] ?? {});
const fields = computed(() =>
  Object.entries(OWN_FIELDS)
    .filter(([key]) => choice.value === 'quoted' || key in start.value)
    .map(([key, field]) => ({ key, field: { ...field, optional: !(key in start.value) } })),
);
</script>

<template>
  <SchemaFields v-model="link" :schema="linkSchema" path="link" :only="['eirpDbw', 'rangeKm']" :issues>
    <UiSelect
      v-model="choice"
      label="Receiver"
      :options="RECEIVERS"
      :help="HELP[choice] ?? receiverPresetSchema.description"
      :error="issueAt(issues, 'link.receiver')"
    />
    <template v-if="own">
      <SchemaField
        v-for="{ key, field } in fields"
        :key
        :field
        :model-value="own[key] ?? start[key]"
        :error="issueAt(issues, `link.receiver.${key}`)"
        @update:model-value="setReceiver({ ...own, [key]: $event ?? start[key] })"
      />
    </template>
  </SchemaFields>
  <SchemaFields
    v-model="link"
    :schema="linkSchema"
    path="link"
    :only="['zenithAttenuationDb', 'otherLossDb', 'dataLossDb']"
    :issues
  />
</template>
