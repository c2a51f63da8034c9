import { LibraryError } from '../library/errors.ts';
import { Library } from '../library/library.ts';
import { RunService } from '../runner/run-service.ts';
import { Runner, type RunnerOptions } from '../runner/runner.ts';
import { NamedCalls } from './calls.ts';

/**
 * What a host keeps for as long as it lives. The library opens on first use, and again on each use until
 * it has opened, so that the app can start and say what is wrong with it.
 */
export class Backend {
  readonly libraryPath: string;
  readonly runner: Runner;
  readonly calls = new NamedCalls();
  /** Files that the system has asked the app to open, until the page has them imported. */
  readonly openedFiles: string[] = [];
  #service?: RunService;
  #closed = false;

  constructor({ libraryPath, ...options }: RunnerOptions & { libraryPath: string }) {
    this.libraryPath = libraryPath;
    this.runner = new Runner({ givesWay: true, ...options });
  }

  get runs(): RunService {
    if (this.#closed) throw new LibraryError('PhaseUp is shutting down.');
    return (this.#service ??= new RunService(new Library(this.libraryPath), this.runner));
  }

  get library(): Library {
    return this.runs.library;
  }

  /** How many runs closing would interrupt. */
  get activeRuns(): number {
    return this.#service?.active ?? 0;
  }

  /** Saves what has been computed, marks unfinished runs as interrupted, and ends the workers. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#service?.close();
    await this.runner.close();
    this.#service?.library.close();
  }
}
