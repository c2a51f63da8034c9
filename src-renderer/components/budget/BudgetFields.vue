<script setup lang="ts">
import { computed } from 'vue';
import type { Issue } from '#core/base/errors.ts';
import { isObject } from '#core/base/is-object.ts';
import { fieldsOf } from '#core/fields/fields.ts';
import { linkSchema, ownReceiverSchema, RECEIVER_LABELS, receiverPresetSchema } from '#core/scenario/link.ts';
import { issueAt } from '#renderer/lib/issues.ts';
import { SchemaField, SchemaFields, UiSelect } from '../ui/index.ts';
import { EMPTY, type FormLink } from './link-form.ts';

const RECEIVERS = {
  ...RECEIVER_LABELS,
  own: 'Efficiency and noise…',
  antennas: 'Each antenna’s own figures',
};
const HELP: Record<string, string | undefined> = {
  own: 'The same for every dish, but for those with figures of their own in Layouts.',
  antennas: 'Type each antenna’s gain in dBi and its noise in Layouts.',
};
const OWN_FIELDS = fieldsOf(ownReceiverSchema);

defineProps<{ issues?: Issue[] }>();
const link = defineModel<FormLink>({ required: true });

const own = computed(() => (isObject(link.value.receiver) ? link.value.receiver : undefined));
const setReceiver = (receiver: unknown) => (link.value = { ...link.value, receiver });
const choice = computed({
  get: () => (own.value ? 'own' : String(link.value.receiver ?? 'antennas')),
  set: (next) =>
    setReceiver(
      next === 'own' ? { efficiency: EMPTY, noiseK: EMPTY } : next === 'antennas' ? undefined : next,
    ),
});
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
        v-for="(field, key) in OWN_FIELDS"
        :key
        :field
        :model-value="own[key]"
        :error="issueAt(issues, `link.receiver.${key}`)"
        @update:model-value="setReceiver({ ...own, [key]: $event ?? EMPTY })"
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
