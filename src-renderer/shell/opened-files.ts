import { useEventListener } from '@vueuse/core';
import { useRouter } from 'vue-router';
import { api } from '../api/client.ts';
import { toast, toastError } from '../lib/toasts.ts';

/**
 * Imports what the user has opened from the file manager, and shows the Library. The desktop host sends the
 * event; files that came before the page could listen are waiting when it starts.
 */
export function useOpenedFiles(): void {
  const router = useRouter();

  async function importOpened(): Promise<void> {
    const outcomes = await api('app.importOpened');
    if (outcomes.length === 0) return;
    const { describeImport } = await import('../views/library/actions.ts');
    await router.isReady();
    if (outcomes.some(({ report }) => report)) await router.push('/library');
    for (const { name, report, error } of outcomes) {
      if (report) toast(`${name}: ${describeImport(report)}`);
      else toastError(`${name} was not imported: ${error}`);
    }
  }

  useEventListener(window, 'phaseup-opened', () => importOpened().catch(toastError));
  importOpened().catch(toastError);
}
