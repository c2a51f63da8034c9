const PAGE_BYTES = 65_536;
/** All that 32-bit addresses reach: 4 GiB. The kernels are compiled for these two sizes. */
const MOST_PAGES = 65_536;
const FIRST_PAGES = 2;

const NO_ADDRESS_SPACE =
  'WebAssembly could not reserve its address space, up to 10 GB for each thread. That is reserved and not ' +
  'used, but it counts against a limit on virtual memory: remove the limit that "ulimit -v" shows, or ' +
  'raise it to 32 GB or more';

const NO_ROOM =
  'there is no more memory for this computation: it needs more than the system, or the limit that ' +
  '"ulimit -v" shows, allows a thread';

/** The bytes from `start` up to, but not including, `end`. */
export interface Extent {
  start: number;
  end: number;
}

export function createMemory(): WebAssembly.Memory {
  try {
    // Growing an unshared memory would detach every array handed out before.
    return new WebAssembly.Memory({ initial: FIRST_PAGES, maximum: MOST_PAGES, shared: true });
  } catch (cause) {
    throw cause instanceof RangeError ? new Error(NO_ADDRESS_SPACE, { cause }) : cause;
  }
}

/** Lends out whole 8-byte words of a memory, from the lowest gap that fits. The gaps hold zeros. */
export class Heap {
  bytesInUse = 0;
  private readonly memory: WebAssembly.Memory;
  /** In order, and never touching. The last has no end. */
  private readonly gaps: Extent[];

  constructor(memory: WebAssembly.Memory, firstFreeByte: number) {
    this.memory = memory;
    this.gaps = [{ start: firstFreeByte, end: Infinity }];
  }

  get buffer(): ArrayBufferLike {
    return this.memory.buffer;
  }

  take(bytes: number): Extent {
    const place = this.gaps.findIndex(({ start, end }) => end - start >= bytes);
    const gap = this.gaps[place];
    const taken = { start: gap.start, end: gap.start + bytes };
    const missing = taken.end - this.buffer.byteLength;
    if (missing > 0) this.grow(missing);
    gap.start = taken.end;
    if (gap.start === gap.end) this.gaps.splice(place, 1);
    this.bytesInUse += bytes;
    return taken;
  }

  private grow(bytes: number): void {
    try {
      this.memory.grow(Math.ceil(bytes / PAGE_BYTES));
    } catch (cause) {
      throw new Error(NO_ROOM, { cause });
    }
  }

  giveBack({ start, end }: Extent): void {
    new Float64Array(this.buffer, start, (end - start) / 8).fill(0);
    this.bytesInUse -= end - start;
    const place = this.gaps.findIndex((gap) => gap.start >= end);
    if (this.gaps[place].start === end) end = this.gaps.splice(place, 1)[0].end;
    if (place > 0 && this.gaps[place - 1].end === start) this.gaps[place - 1].end = end;
    else this.gaps.splice(place, 0, { start, end });
  }
}
