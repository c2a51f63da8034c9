import { shallowRef } from 'vue';
import { messageOf } from '#core/base/errors.ts';

export interface Toast {
  id: number;
  message: string;
  tone: 'info' | 'danger';
  action?: { label: string; run: () => unknown };
}

const MOST_SHOWN = 4;
const LIFETIME_MS = { plain: 5000, withAction: 12_000 };

export const toasts = shallowRef<Toast[]>([]);
let lastId = 0;
let held = false;

/** Keeps the toasts from expiring while the pointer or the focus is on them. */
export function holdToasts(hold: boolean): void {
  held = hold;
}

function remove(gone: Toast): void {
  toasts.value = toasts.value.filter((shown) => shown !== gone);
}

export function dismissToast(gone: Toast): void {
  held = false;
  remove(gone);
}

function show(content: Omit<Toast, 'id'>): Toast {
  const added = { id: ++lastId, ...content };
  const others = toasts.value.filter((shown) => shown.action || shown.message !== content.message);
  toasts.value = [...others, added].slice(-MOST_SHOWN);
  return added;
}

function expire(shown: Toast, afterMs: number): void {
  setTimeout(() => (held ? expire(shown, 1000) : remove(shown)), afterMs);
}

/** A passing message, with an action such as Undo if one is given. */
export function toast(message: string, action?: Toast['action']): void {
  expire(show({ message, tone: 'info', action }), action ? LIFETIME_MS.withAction : LIFETIME_MS.plain);
}

/** Lets the failures on show pass, once the user has moved on from where they happened. */
export function expireErrors(): void {
  for (const shown of toasts.value) if (shown.tone === 'danger') expire(shown, LIFETIME_MS.plain);
}

/** Shows a failure until it is dismissed, or its view is left. */
export function toastError(error: unknown): void {
  show({ message: messageOf(error), tone: 'danger' });
}
