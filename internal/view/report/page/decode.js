// Long lists reach the page as bytes in base 64, which are far quicker to write and to read than JSON.

/** @typedef {string | null} Coded */

/**
 * Reads a list of varints.
 * @param {Coded} coded
 */
export function readNumbers(coded) {
  const bytes = atob(coded ?? "");
  const numbers = new Int32Array(bytes.length);
  let count = 0, shift = 0;
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes.charCodeAt(i);
    numbers[count] |= (byte & 127) << shift;
    shift += 7;
    if (byte < 128) {
      count++;
      shift = 0;
    }
  }
  return numbers.slice(0, count);
}

/**
 * Reads a list of varints that hold their sign in the lowest bit.
 * @param {Coded} coded
 */
export function readSigned(coded) {
  const numbers = readNumbers(coded);
  for (let i = 0; i < numbers.length; i++) numbers[i] = (numbers[i] >>> 1) ^ -(numbers[i] & 1);
  return numbers;
}

/**
 * Reads a rising list from the gaps between its numbers.
 * @param {Coded} coded
 */
export function readGaps(coded) {
  const numbers = readNumbers(coded);
  for (let i = 1; i < numbers.length; i++) numbers[i] += numbers[i - 1];
  return numbers;
}

/**
 * Returns a function that reads one of a list of doubles. A list of one stands for any number of equal ones.
 * @param {Coded} coded
 */
export function readDoubles(coded) {
  const text = atob(coded ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const view = new DataView(bytes.buffer);
  return (/** @type {number} */ index) => view.getFloat64(bytes.length > 8 ? 8 * index : 0, true);
}
