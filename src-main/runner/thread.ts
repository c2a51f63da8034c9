import { Worker } from 'node:worker_threads';
import { InputError, messageOf } from '#core/base/errors.ts';
import { codeOf } from '../errors.ts';
import type { Order, Reply, WorkerSettings } from './protocol.ts';

const IDLE_MS = 60_000;

interface Pending {
  resolve(output: unknown): void;
  reject(error: unknown): void;
  onProgress?(realizations: number): void;
}

/** A worker that takes one order at a time. It starts when needed, also after a crash, and ends when long idle. */
export class Thread {
  /** Whatever the caller has set up inside the worker; forgotten when the worker ends. */
  holds?: object;
  /** Likewise, the data of the last record that it was sent. */
  holdsRecord?: string;
  readonly #url: URL;
  readonly #settings: WorkerSettings;
  #worker?: Worker;
  #pending?: Pending;
  #idleTimer?: NodeJS.Timeout;

  constructor(url: URL, settings: WorkerSettings) {
    this.#url = url;
    this.#settings = settings;
  }

  /** Loads the worker's code ahead of its first order. */
  start(): Worker {
    if (this.#worker) return this.#worker;
    const worker = (this.#worker = new Worker(this.#url, { workerData: this.#settings }));
    const crash = (cause: string) => {
      if (this.#worker === worker) void this.stop(new Error(`a worker crashed: ${cause}`));
    };
    worker.on('message', (reply: Reply) => this.#worker === worker && this.#receive(reply));
    worker.on('messageerror', (error) => crash(messageOf(error)));
    worker.on('error', (error) =>
      crash(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : messageOf(error)),
    );
    worker.on('exit', (code) => crash(`it ended with code ${code}`));
    this.#rest();
    return worker;
  }

  call(order: Order, onProgress?: Pending['onProgress']): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const worker = this.start();
      worker.postMessage(order);
      worker.ref();
      clearTimeout(this.#idleTimer);
      this.#pending = { resolve, reject, onProgress };
    });
  }

  /** Ends the worker at once, even inside a kernel. An order under way is rejected. */
  async stop(reason: unknown = new Error('the worker was stopped')): Promise<void> {
    const worker = this.#worker;
    clearTimeout(this.#idleTimer);
    this.#pending?.reject(reason);
    this.#worker = this.#pending = this.holds = this.holdsRecord = undefined;
    await worker?.terminate();
  }

  #receive(reply: Reply): void {
    if (reply.kind === 'progress') return this.#pending?.onProgress?.(reply.realizations);
    if (reply.kind === 'error')
      return void this.stop(reply.issues ? new InputError(reply.issues) : new Error(reply.message));
    this.#pending?.resolve(reply.output);
    this.#pending = undefined;
    this.#rest();
  }

  #rest(): void {
    this.#worker?.unref();
    this.#idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
  }
}
