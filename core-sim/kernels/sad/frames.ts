import type { Random } from '../random.ts';

export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

export function drawFrame(width: number, height: number, shade: (x: number, y: number) => number): Frame {
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) pixels[y * width + x] = shade(x, y);
  return { width, height, pixels };
}

const clamp = (value: number, max: number): number => Math.min(Math.max(value, 0), max);

/** Outside the frame, the nearest pixel inside it. */
export function pixelAt({ width, height, pixels }: Frame, x: number, y: number): number {
  return pixels[clamp(y, height - 1) * width + clamp(x, width - 1)];
}

const WHITE = 255;
const PATCH = 4;
const GRAIN = 24;
const SENSOR_NOISE = 2;

/** Patches of random shade with a fine grain, so that near misses score better than far ones. */
function drawScene(width: number, height: number, random: Random): Frame {
  const patches = drawFrame(Math.ceil(width / PATCH), Math.ceil(height / PATCH), () => random.integer(0, WHITE));
  return drawFrame(width, height, (x, y) => {
    const shade = pixelAt(patches, Math.floor(x / PATCH), Math.floor(y / PATCH));
    return clamp(shade + random.integer(-GRAIN, GRAIN), WHITE);
  });
}

/** Two frames of a scene. Between them the camera pans, and the middle of the picture moves its own way. */
export function movingScene(width: number, height: number, range: number, random: Random): [Frame, Frame] {
  const previous = drawScene(width, height, random);
  const motion = (): number[] => [random.integer(-range, range), random.integer(-range, range)];
  const [background, subject] = [motion(), motion()];
  const isMiddle = (position: number, length: number): boolean => position >= length / 4 && position < length * 0.75;
  const current = drawFrame(width, height, (x, y) => {
    const [dx, dy] = isMiddle(x, width) && isMiddle(y, height) ? subject : background;
    return clamp(pixelAt(previous, x + dx, y + dy) + random.integer(-SENSOR_NOISE, SENSOR_NOISE), WHITE);
  });
  return [previous, current];
}
