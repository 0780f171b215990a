// Each verdict has its own sign and word, so that none rests on colour. Gravest first.
import { el } from "./dom.js";

/** @type {Record<string, [sign: string, words: string]>} */
export const MARKS = {
  reject: ["✕", "Rejected"],
  refused: ["⊘", "Refused by NYISO"],
  breach: ["!", "In breach"],
  possible: ["?", "May fail"],
  warning: ["△", "Warning"],
  gap: ["…", "Not fully checked"],
  notice: ["i", "Notice"],
  pass: ["✓", "Passed"],
};
/** @type {Record<string, string>} */
export const MARKETS = { DA: "Day-Ahead", RT: "Real-Time" };

/** @param {string} state */
export const gravity = (state) => Object.keys(MARKS).indexOf(state);

/** @type {(state: string, words?: string) => HTMLElement} */
export const tag = (state, words = MARKS[state][1]) =>
  el("span", { class: `tag ${state}` }, MARKS[state] && `${MARKS[state][0]} `, words);
