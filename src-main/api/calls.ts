/** A cancel may overtake its call. Most such names are of calls that had just ended, so few need be kept. */
const EARLY_CANCELS_KEPT = 1000;

/**
 * The calls under way that their callers have named, so that another call can cancel them. Electron never
 * tells a handler that the page has abandoned a request.
 */
export class NamedCalls {
  readonly #underWay = new Map<AbortController, string>();
  readonly #cancelledEarly = new Set<string>();

  /** Gives `work` a signal that aborts when the name is cancelled, or when `abandoned` does. */
  async run<Output>(
    name: string | null,
    abandoned: AbortSignal,
    work: (signal: AbortSignal) => Promise<Output>,
  ): Promise<Output> {
    if (name === null) return work(abandoned);
    const call = new AbortController();
    if (this.#cancelledEarly.delete(name)) call.abort();
    this.#underWay.set(call, name);
    try {
      return await work(AbortSignal.any([call.signal, abandoned]));
    } finally {
      this.#underWay.delete(call);
    }
  }

  cancel(name: string): void {
    const calls = [...this.#underWay].filter(([, each]) => each === name);
    for (const [call] of calls) call.abort();
    if (calls.length === 0) this.#cancelledEarly.add(name);
    const [oldest] = this.#cancelledEarly;
    if (this.#cancelledEarly.size > EARLY_CANCELS_KEPT) this.#cancelledEarly.delete(oldest);
  }

  /** For when the page that made them has gone. */
  cancelAll(): void {
    for (const call of this.#underWay.keys()) call.abort();
  }
}
