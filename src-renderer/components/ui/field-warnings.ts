import type { InjectionKey, Ref } from 'vue';
import type { Warning } from '#core/base/warning.ts';

/** A view provides its scenario's warnings under this, and each then shows beside the field that it concerns. */
export const FORM_WARNINGS: InjectionKey<Readonly<Ref<Warning[]>>> = Symbol('form warnings');

/** The messages for one field, from the WarnedField around it. */
export const FIELD_WARNINGS: InjectionKey<Readonly<Ref<string[]>>> = Symbol('field warnings');
