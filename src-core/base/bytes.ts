/** An amount of memory or disk, such as "153 MB" or "2.5 GB". */
export function formatSize(bytes: number): string {
  const rounded = Number(bytes.toPrecision(3));
  const [size, unit] = rounded >= 1e12 ? [1e12, 'TB'] : rounded >= 1e9 ? [1e9, 'GB'] : [1e6, 'MB'];
  return `${Number((rounded / size).toPrecision(3))} ${unit}`;
}

/** In the binary units of the limits, such as "16 MiB". It rounds up, so that an excess never reads as the limit. */
export function formatBinarySize(bytes: number): string {
  const [size, unit] = bytes >= 2 ** 30 ? [2 ** 30, 'GiB'] : [2 ** 20, 'MiB'];
  return `${Math.ceil((10 * bytes) / size) / 10} ${unit}`;
}
