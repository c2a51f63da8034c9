import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Calls `stop` once on Ctrl-C or a request to end, in place of dying, and sets the exit status that the
 * signal would have. A launcher may pass on a signal that came here too, so repeats are ignored.
 * Returns the way to stop listening.
 */
export function onInterrupt(stop: () => void): () => void {
  let interrupted = false;
  const listener = (signal: NodeJS.Signals) => {
    if (interrupted) return;
    interrupted = true;
    process.exitCode = 128 + constants.signals[signal];
    stop();
  };
  for (const signal of SIGNALS) process.on(signal, listener);
  return () => {
    if (!interrupted) for (const signal of SIGNALS) process.off(signal, listener);
  };
}
