// Who changed what, and when.
import { reporting } from "../api.js";
import { button, byId, el, folded, plural, quiet, redraw } from "../dom.js";
import { MARKETS } from "../marks.js";
import { hoursText, recentText } from "../time.js";
import { undo, view } from "./draft.js";

const [SHOWN_STEPS, SHOWN_ROWS] = [6, 3];

/** @param {Hours[]} where */
export function whereText(where) {
  const rows = where.map(({ party, market, hours }) => [party, market === "RT" && MARKETS.RT, hoursText(hours)]);
  const texts = rows.slice(0, SHOWN_ROWS).map((parts) => parts.filter(Boolean).join(" "));
  return texts.join("; ") + (rows.length > SHOWN_ROWS ? ` and ${plural(rows.length - SHOWN_ROWS, "more row")}` : "");
}

export function drawChanges() {
  const steps = view.steps.toReversed().map(({ number, by, at, words, where, undone_by: undoneBy }) =>
    el(
      "div",
      { class: "entry" },
      el(undoneBy ? "s" : "span", {}, el("strong", {}, words), ` · ${whereText(where)}`),
      quiet(
        `${by === "local" ? "No name given" : by}, ${recentText(at)}`,
        undoneBy
          ? `; undone${undoneBy === "local" ? "" : ` by ${undoneBy}`}`
          : button(
              "Undo this",
              reporting(() => undo(number)),
              { class: "plain", "data-key": number },
            ),
      ),
    ),
  );
  const earlier = steps.slice(SHOWN_STEPS);
  redraw(
    byId("changes"),
    el("h2", {}, "Changes"),
    steps.slice(0, SHOWN_STEPS),
    !steps.length && quiet("None yet."),
    earlier.length > 0 && folded(plural(earlier.length, "earlier change"), "earlier", earlier),
  );
}
