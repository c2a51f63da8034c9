import { z } from 'zod';

/** Text keeps its size whatever the figure's, and below these there is no room for it. */
export const SIZE_LIMITS = {
  width: { min: 300, max: 4000 },
  height: { min: 200, max: 4000 },
  pngScale: { min: 1, max: 8 },
};

const within = ({ min, max }: { min: number; max: number }) => z.int().min(min).max(max);

const sizeSchema = z.object({
  width: within(SIZE_LIMITS.width).catch(640),
  /** Of the whole picture. Without it, the plot keeps its proportions and the legend takes what it needs. */
  height: within(SIZE_LIMITS.height).optional().catch(undefined),
  /** How many of a PNG's pixels span one of the figure's. */
  pngScale: within(SIZE_LIMITS.pngScale).catch(4),
});

/** An exported figure's size, in pixels of 1/96 inch. */
export type FigureSize = z.output<typeof sizeSchema>;

/** Whatever is missing or unreadable takes its default. */
export function readFigureSize(stored: unknown = {}): FigureSize {
  return sizeSchema.safeParse(stored).data ?? sizeSchema.parse({});
}
