import { FUSED, PORTABLE } from './binaries.js';
import { createMemory, Heap, type Extent } from './heap.ts';
import type { Kernels } from './signatures.ts';

const CACHE_LINE_BYTES = 64;

export type KernelBuild = 'fused' | 'portable';

/** A build's kernels, and the memory that they work in. */
interface Machine {
  build: KernelBuild;
  kernels: Kernels;
  heap: Heap;
}

/**
 * A thread has one memory, which all its workspaces share; only naming the slower build makes a second.
 * Memories are scarce: each reserves gigabytes of addresses, and is freed only when the collector chooses.
 */
let fastest: Machine | undefined;
let slower: Machine | undefined;

function wholeLines(bytes: number): number {
  return Math.ceil(bytes / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
}

function load(build: KernelBuild, memory: WebAssembly.Memory): Machine {
  const binary = atob(build === 'fused' ? FUSED : PORTABLE);
  const bytes = new Uint8Array(binary.length).map((_, k) => binary.charCodeAt(k));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory } });
  const kernels = { ...exports } as unknown as Kernels;
  return { build, kernels, heap: new Heap(memory, wholeLines(kernels.heapBase())) };
}

/** Relaxed SIMD may be missing, or may round the product; the portable build then gives the same bits. */
function loadFastest(): Machine {
  const memory = createMemory();
  try {
    const fused = load('fused', memory);
    const tiny = 1 / 2 ** 30;
    if (fused.kernels.multiplyAdd(1 + tiny, 1 - tiny, -1) !== 0) return fused;
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError)) throw error;
  }
  // Clears the tables that the fused build wrote.
  new Uint8Array(memory.buffer).fill(0);
  return load('portable', memory);
}

function machineOf(build?: KernelBuild): Machine {
  fastest ??= loadFastest();
  return !build || build === fastest.build ? fastest : (slower ??= load(build, createMemory()));
}

/** The build that this machine runs by default. */
export function fastestBuild(): KernelBuild {
  return machineOf().build;
}

/** What this thread's workspaces hold and have not released. */
export function workspaceBytesInUse(): number {
  return machineOf().heap.bytesInUse;
}

/**
 * The kernels, and arrays for them to work on. Arrays are freed all together by `release`, and never by the
 * collector. So allocate while setting up, never for each realization, and prefer `withWorkspace`.
 */
export class Workspace {
  readonly kernels: Kernels;
  private readonly heap: Heap;
  private held: Extent[] | undefined = [];

  constructor(build?: KernelBuild) {
    ({ kernels: this.kernels, heap: this.heap } = machineOf(build));
  }

  get bytes(): number {
    return (this.held ?? []).reduce((sum, { start, end }) => sum + end - start, 0);
  }

  /** A new array of zeros. Kernels take its `byteOffset`. */
  reals(length: number): Float64Array {
    if (!this.held) throw new Error('This workspace has been released.');
    const taken = this.heap.take(wholeLines(8 * Math.max(length, 1)));
    const last = this.held.at(-1);
    if (last?.end === taken.start) last.end = taken.end;
    else this.held.push(taken);
    return new Float64Array(this.heap.buffer, taken.start, length);
  }

  /** A new array of complex zeros, real and imaginary parts alternating. */
  complexes(length: number): Float64Array {
    return this.reals(2 * length);
  }

  copyOf(values: ArrayLike<number>): Float64Array {
    const copy = this.reals(values.length);
    copy.set(values);
    return copy;
  }

  /** Hands its arrays on to later workspaces. Nothing that was built on it may be used afterwards. */
  release(): void {
    for (const extent of this.held ?? []) this.heap.giveBack(extent);
    this.held = undefined;
  }
}

/** Lends a workspace until `use` returns. Calls may nest. Copy what is to outlive it, with `slice`. */
export function withWorkspace<Output>(use: (workspace: Workspace) => Output): Output {
  const workspace = new Workspace();
  try {
    return use(workspace);
  } finally {
    workspace.release();
  }
}
