/** Writes a count or a cost in full. */
export const exact = new Intl.NumberFormat("en", { maximumSignificantDigits: 15 }).format;

/** Writes a number for an axis: 25K. */
export const brief = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 }).format;

/**
 * Writes a share. Only nothing is 0%, and only the whole is 100%.
 * @param {number} some
 * @param {number} all
 */
export function percent(some, all) {
  if (some === 0) return "0%";
  if (some === all) return "100%";
  const share = (100 * some) / all;
  if (share < 0.01) return "<0.01%";
  return share > 99.9 ? ">99.9%" : `${share.toFixed(share < 1 ? 2 : 1)}%`;
}

/**
 * Returns the multiples of 1, 2 or 5 times a power of ten that divide an axis into at most six steps.
 * @param {number} low
 * @param {number} span
 */
export function roundTicks(low, span, minStep = 0) {
  const maxSteps = 6;
  const power = 10 ** Math.floor(Math.log10(span / maxSteps));
  const step = Math.max(minStep, power * ([1, 2, 5].find((factor) => span / (factor * power) <= maxSteps) ?? 10));
  const values = [];
  for (let i = Math.ceil(low / step); i * step <= low + span; i++) values.push(i * step);
  return { step, values };
}
