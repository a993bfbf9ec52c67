import { scratch } from "./scratch.js";

/**
 * Returns a colour as a pixel of an image.
 * @param {string} colour as #rrggbb
 * @param {number} opacity
 */
export function toPixel(colour, opacity = 1) {
  const bytes = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return new Int32Array(Uint8Array.of(...bytes, 255 * opacity).buffer)[0];
}

/**
 * A number for each pixel of a canvas. A canvas takes seconds to stroke a few hundred
 * thousand lines, and at that density nobody sees that these are not smoothed.
 */
export class Raster {
  /**
   * @param {HTMLCanvasElement} canvas which is in the pixels of the device, while places are in those of CSS
   * @param {string} name of the scratch array that holds the numbers
   */
  constructor(canvas, name) {
    this.width = canvas.width;
    this.height = canvas.height;
    this.ratio = devicePixelRatio;
    this.pixels = scratch(name, this.width * this.height).fill(0);
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} side in the pixels of the device
   * @param {number} pixel
   */
  square(x, y, side, pixel) {
    const { pixels, width } = this;
    const left = Math.floor(x * this.ratio - (side - 1) / 2), top = Math.floor(y * this.ratio - (side - 1) / 2);
    if (left < 0 || top < 0 || left + side > width || top + side > this.height) return;
    for (let row = top; row < top + side; row++) {
      for (let at = row * width + left, end = at + side; at < end; at++) pixels[at] = pixel;
    }
  }

  /**
   * @param {number} x0
   * @param {number} y0
   * @param {number} x1
   * @param {number} y1
   * @param {number} pixel
   */
  line(x0, y0, x1, y1, pixel) {
    const { pixels, width, height, ratio } = this;
    const x = x0 * ratio, y = y0 * ratio, dx = x1 * ratio - x, dy = y1 * ratio - y;
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)));
    // A line between far places may cross the canvas, and only that part of it is walked.
    let from = 0, to = 1;
    if (steps > 16) {
      const left = -x / dx, right = (width - x) / dx, top = -y / dy, bottom = (height - y) / dy;
      from = Math.max(0, Math.min(left, right) || 0, Math.min(top, bottom) || 0);
      to = Math.min(1, Math.max(left, right) || 1, Math.max(top, bottom) || 1);
    }
    const across = dx / steps, down = dy / steps;
    for (let step = Math.ceil(from * steps); step < to * steps; step++) {
      const column = Math.floor(x + step * across), row = Math.floor(y + step * down);
      if (column >= 0 && row >= 0 && column < width && row < height) pixels[row * width + column] = pixel;
    }
  }
}
