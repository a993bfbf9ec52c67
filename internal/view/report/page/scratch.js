/** @type {Map<string, Int32Array<ArrayBuffer>>} */
const scratchArrays = new Map();

/**
 * Returns an array that is valid until the next call with its name, and holds whatever it held before.
 * On a large network, fresh memory for each budget would take longer than the work that is done in it.
 * @param {string} name
 * @param {number} length
 */
export function scratch(name, length) {
  let array = scratchArrays.get(name);
  if (!array || array.length < length) scratchArrays.set(name, (array = new Int32Array(Math.max(length, 2 * (array?.length ?? 0)))));
  return array.subarray(0, length);
}
