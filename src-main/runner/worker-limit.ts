import { readFileSync } from 'node:fs';

/** Electron's V8 has a sandbox, with room for this many WebAssembly memories in the whole process. */
const SANDBOX_MEMORIES = 125;
/** A thread has one memory. The other two are for stopped workers, whose memories go only some time later. */
const MEMORIES_PER_THREAD = 3;
/** The main thread, and the one for tasks. */
const OTHER_THREADS = 2;
/** A memory reserves up to 10 GiB of addresses, and the rest of a worker less than one more. */
const THREAD_ADDRESS_BYTES = 11 * 2 ** 30;

export interface ProcessLimits {
  isSandboxed: boolean;
  /** What `ulimit -v` allows. */
  addressBytes: number;
}

/** Only Linux both enforces the limit and tells it. */
function addressLimit(): number {
  try {
    const soft = /^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8'));
    return soft ? Number(soft[1]) : Infinity;
  } catch {
    return Infinity;
  }
}

/** How many workers this process has addresses for. At least one, whose failure then names the cause. */
export function mostWorkers(
  { isSandboxed, addressBytes }: ProcessLimits = {
    isSandboxed: 'electron' in process.versions,
    addressBytes: addressLimit(),
  },
): number {
  const threads = Math.min(
    isSandboxed ? SANDBOX_MEMORIES / MEMORIES_PER_THREAD : Infinity,
    addressBytes / THREAD_ADDRESS_BYTES,
  );
  return Math.max(1, Math.floor(threads) - OTHER_THREADS);
}
