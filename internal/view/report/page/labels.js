/** @typedef {import("./colours.js").Theme} Theme */

/** A name on a canvas is cut to this many characters. */
const labelLength = 28;

/**
 * Draws the mark of a removed node or link.
 * @param {CanvasRenderingContext2D} pen
 * @param {Theme} theme
 * @param {{x: number, y: number, r: number}} mark
 */
export function drawDiamond(pen, theme, { x, y, r }) {
  pen.beginPath();
  for (const [dx, dy] of [[0, -r], [r, 0], [0, r], [-r, 0]]) pen.lineTo(x + dx, y + dy);
  pen.closePath();
  pen.fillStyle = theme.removed;
  pen.strokeStyle = theme.paper;
  pen.lineWidth = r / 5;
  pen.fill();
  pen.stroke();
}

/**
 * Writes names in the order given, each beside its place where it covers no other name and no mark.
 * @param {import("./stage.js").Frame} frame
 * @param {{x: number, y: number, name: string, removed: boolean, needed?: boolean}[]} labels a needed one is written in any case
 * @param {number} radius of the marks
 */
export function drawLabels({ pen, theme, width: room }, labels, radius) {
  const gap = radius + 5;
  const taken = labels.map(({ x, y }) => [x - radius, y - radius, 2 * radius, 2 * radius]);
  const free = (/** @type {number[]} */ [left, top, width, height]) =>
    left >= 0 && left + width <= room && taken.every(([l, t, w, h]) => left > l + w || l > left + width || top > t + h || t > top + height);
  pen.textAlign = "left";
  pen.textBaseline = "top";
  pen.lineJoin = "round";
  pen.strokeStyle = theme.paper;
  pen.lineWidth = 3;
  for (const { x, y, name, removed, needed } of labels) {
    const letters = [...name];
    const text = letters.length > labelLength ? `${letters.slice(0, labelLength - 1).join("")}…` : name;
    pen.font = `${removed ? "bold 12px" : "11px"} ${theme.font}`;
    const { width } = pen.measureText(text);
    const boxes = [[gap, -6], [-gap - width, -6], [-width / 2, -gap - 11], [-width / 2, gap], [gap / 2, -gap - 9], [-gap / 2 - width, gap - 2]]
      .map(([dx, dy]) => [x + dx, y + dy, width, 12]);
    const box = boxes.find(free) ?? (needed ? boxes[x + gap + width <= room ? 0 : 1] : null);
    if (!box) continue;
    taken.push(box);
    pen.fillStyle = removed ? theme.removedLabel : theme.label;
    pen.strokeText(text, box[0], box[1]);
    pen.fillText(text, box[0], box[1]);
  }
}
