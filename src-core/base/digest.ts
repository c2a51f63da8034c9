const FNV_PRIME = 0x01000193;
/** FNV-1a's own starting value, and a second one, which doubles the digest's length. */
const STARTS = [0x811c9dc5, 0x9e3779b9];

/** Sixteen hexadecimal digits that change whenever the text does. It catches edits, not forgeries. */
export function digest(text: string): string {
  return STARTS.map((start) => {
    let hash = start;
    for (let k = 0; k < text.length; k++) {
      hash = Math.imul(hash ^ text.charCodeAt(k), FNV_PRIME);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0).toString(16).padStart(8, '0');
  }).join('');
}
