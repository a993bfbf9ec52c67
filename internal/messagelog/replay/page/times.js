// How the page writes times.

/**
 * Writes a moment of the run.
 * @param {number} nanoseconds
 */
export const moment = (nanoseconds) => (nanoseconds < 1e9 ? `${(nanoseconds / 1e6).toFixed(3)} ms` : `${(nanoseconds / 1e9).toFixed(nanoseconds < 1e12 ? 6 : 3)} s`);

/** @param {number} nanoseconds */
export const shortDuration = (nanoseconds) =>
  nanoseconds < 999500 ? `${Number((nanoseconds / 1e3).toPrecision(3))} µs` : `${Number((nanoseconds / 1e6).toPrecision(3))} ms`;
