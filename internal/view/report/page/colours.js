/** The number of colours for pieces, which style.css defines. The one after them is for lone nodes. */
export const pieceColours = 10;

/**
 * Returns the number of a piece's colour, unless a neighbour has that.
 * @param {number} rank of a piece, by falling size
 * @param {number} size
 */
export const usualColour = (rank, size) => (size === 1 ? pieceColours : rank % pieceColours);

/** Returns the colours of the present mode, for a canvas. Each has the form #rrggbb. */
export function readTheme() {
  const style = getComputedStyle(document.body);
  const read = (/** @type {string} */ name) => style.getPropertyValue(`--${name}`).trim();
  return {
    pieces: Array.from({ length: pieceColours + 1 }, (_, i) => read(`piece-${i}`)),
    ink: read("ink"),
    paper: read("paper"),
    label: read("label"),
    cut: read("cut"),
    removed: read("removed"),
    removedLabel: read("removed-label"),
    font: style.fontFamily,
  };
}

/** @typedef {ReturnType<typeof readTheme>} Theme */
