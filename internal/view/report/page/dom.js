/**
 * Returns the element of the page that a selector names.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @returns {T}
 */
export function find(selector, kind) {
  const element = document.querySelector(selector);
  if (!(element instanceof kind)) throw new Error(`the page has no ${selector}`);
  return element;
}

/** @param {string} selector */
export const part = (selector) => find(selector, HTMLElement);

/**
 * Makes an element. Strings among the children become text, never markup.
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function html(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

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

/** The colours of pieces, from the largest. Red is kept for removed nodes. */
export const palette = ["#3b78d8", "#e8a317", "#1fa187", "#8e62d0", "#4fc0e8", "#8db33a", "#a5713f", "#d98ad0", "#2c5670", "#c9c04a"];

/**
 * @param {number} rank of a piece, by falling size
 * @param {number} size
 */
export const pieceColour = (rank, size) => (size === 1 ? "#aab2bd" : palette[rank % palette.length]);
