import type { Vectors } from '../numerics/vectors.ts';
import { createSnapshot, type Snapshot } from './combiner.ts';

/** The objects that hold a kept snapshot take this many bytes, beside its numbers. */
const SNAPSHOT_OVERHEAD = 300;

export const snapshotBytes = (antennas: number) =>
  2 * Float64Array.BYTES_PER_ELEMENT * antennas + SNAPSHOT_OVERHEAD;

/** Copies of recent snapshots, oldest first. Storage grows as needed, and is reused. */
export class History {
  count = 0;
  private readonly vectors: Vectors;
  private ring: Snapshot[] = [];
  private head = 0;

  constructor(vectors: Vectors) {
    this.vectors = vectors;
  }

  clear(): void {
    this.count = this.head = 0;
  }

  at(index: number): Snapshot {
    return this.ring[(this.head + index) % this.ring.length];
  }

  push(snapshot: Snapshot): void {
    if (this.count === this.ring.length) {
      if (this.head > 0) this.ring = [...this.ring.slice(this.head), ...this.ring.slice(0, this.head)];
      this.head = 0;
      this.ring.push(createSnapshot(this.vectors));
    }
    const copy = this.at(this.count++);
    this.vectors.copy(copy.x, snapshot.x);
    copy.dRe = snapshot.dRe;
    copy.dIm = snapshot.dIm;
    copy.start = snapshot.start;
    copy.length = snapshot.length;
    copy.extent = snapshot.extent;
  }

  /** Removes the oldest, which stays valid until the next `push`. */
  shift(): Snapshot {
    const oldest = this.at(0);
    this.head = (this.head + 1) % this.ring.length;
    this.count--;
    return oldest;
  }
}
