// The style sheet owns the colours, so that the canvases follow its dark mode.

const darkMode = matchMedia("(prefers-color-scheme: dark)");

/** @type {Map<string, string>} */
const knownColours = new Map();
darkMode.addEventListener("change", () => knownColours.clear());

/** @param {() => void} redraw */
export const onNewColours = (redraw) => darkMode.addEventListener("change", redraw);

/** @param {string} name A custom property of the style sheet, without its dashes. */
export function colour(name) {
  const value = knownColours.get(name) ?? getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
  knownColours.set(name, value);
  return value;
}

const typeColours = new Map(Object.entries({
  Divide: "blue", Draw: "teal", Lend: "teal", Ask: "violet", Variables: "violet", Bud: "gold", Grow: "gold",
  Fuse: "orange", Select: "good", Cytolysis: "pink", Divided: "blue", Restart: "warning",
}));

/** @param {string} type */
export const colourNameOf = (type) => typeColours.get(type) ?? "faint";

const groupColours = ["orange", "blue", "good", "pink", "gold", "teal"];

/** @param {number} group Of membranes that are cut off from the others. */
export const groupColour = (group) => colour(groupColours[group % groupColours.length]);

/** @param {number} share From 0 for the cheapest solution to 1 for the costliest. */
export const shade = (share) => `hsl(${175 + 100 * share} 60% ${72 - (darkMode.matches ? 16 : 36) * share}%)`;
