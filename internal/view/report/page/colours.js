/** The colours of pieces, from the largest. Red is kept for removed nodes. */
export const palette = ["#3b78d8", "#e8a317", "#1fa187", "#8e62d0", "#4fc0e8", "#8db33a", "#a5713f", "#d98ad0", "#2c5670", "#c9c04a"];

/**
 * @param {number} rank of a piece, by falling size
 * @param {number} size
 */
export const pieceColour = (rank, size) => (size === 1 ? "#aab2bd" : palette[rank % palette.length]);
