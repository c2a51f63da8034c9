import { onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue';
import type { RecordOptionsInput } from '#core/atmosphere/record/options.ts';
import type { Reading, ReadRequest, RecordFile } from './reader-worker.ts';

/** A file as a worker reads it with some options. While `isBusy`, the reading is that of earlier options, or none. */
export function useReading(file: RecordFile, typed: Ref<RecordOptionsInput>) {
  const reading = shallowRef<Reading>();
  const isBusy = ref(false);
  const worker = new Worker(new URL('./reader-worker.ts', import.meta.url), { type: 'module' });
  let asked = typed.value;

  function ask(first?: RecordFile): void {
    asked = typed.value;
    isBusy.value = true;
    worker.postMessage({ file: first, typed: asked } satisfies ReadRequest);
  }

  function take(answer: Reading): void {
    reading.value = answer;
    isBusy.value = false;
    if (asked !== typed.value) ask();
  }

  worker.onmessage = ({ data }: MessageEvent<Reading>) => take(data);
  worker.onerror = (event) => {
    event.preventDefault();
    take({ roles: [], issues: [{ path: '', message: event.message || 'the worker did not start' }] });
  };
  watch(typed, () => isBusy.value || ask());
  onScopeDispose(() => worker.terminate());
  ask(file);
  return { reading, isBusy };
}
