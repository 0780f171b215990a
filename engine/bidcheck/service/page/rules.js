import { get, reporting } from "./api.js";
import { byId, capitalised, card, el, groupBy, pairs, put, quiet } from "./dom.js";
import { tag } from "./marks.js";

/** @param {string} [wanted] A rule's id. */
export async function showRules(wanted) {
  /** @type {{ digest: string, rules: any[] }} */
  const { digest, rules } = await get("rules");
  const listing = el("div", { class: "stack" });
  /** @param {string} words */
  const list = (words) => {
    const matching = rules.filter((rule) =>
      [rule.id, rule.summary, rule.fault, rule.cite, rule.english, Object.values(rule.parameters)]
        .join(" ")
        .toLowerCase()
        .includes(words.toLowerCase()),
    );
    const files = [...groupBy(matching, (rule) => rule.file)];
    put(
      listing,
      files.map(([file, inFile]) =>
        card(
          heading(file),
          el(
            "div",
            {},
            inFile.map((rule) => entry(rule, rule.id === wanted)),
          ),
        ),
      ),
      !files.length && quiet("No rule matches."),
    );
  };
  const search = el("input", {
    type: "search",
    size: 44,
    value: wanted,
    placeholder: "Words, a figure, an id or a section",
    "aria-label": "Search the rules",
    input: ({ target }) => list(target.value),
  });
  put(
    byId("rules"),
    card(
      "",
      el(
        "div",
        { class: "row" },
        search,
        quiet(`Rule set ${digest.slice(7, 19)}. bidcheck is not NYISO's own validator.`),
      ),
    ),
    listing,
  );
  list(wanted ?? "");
}

/** @param {string} file */
function heading(file) {
  return capitalised(
    file
      .replace(/^rules\/|\.ya?ml$/g, "")
      .replaceAll("_", " ")
      .replaceAll("/", ": "),
  );
}

/** @type {(rule: any, open: boolean) => HTMLElement} */
function entry(rule, open) {
  const body = el("div");
  const dates = [rule.first_day && `from ${rule.first_day}`, rule.last_day && `until ${rule.last_day}`]
    .filter(Boolean)
    .join(" ");
  /** @param {any} event */
  const fill = async ({ target }) => {
    if (!target.open || body.children.length) return;
    /** @type {{ versions: any[], scenarios: any[] }} */
    const { versions, scenarios } = await get(`rules/${encodeURIComponent(rule.id)}`);
    put(
      body,
      versions.flatMap(({ statement, line }) => (statement && line === rule.line ? [el("p", {}, statement)] : [])),
      pairs([
        ...rule.english,
        ...[
          ["Finding", rule.fault],
          ["Doubt", rule.doubt],
          ["Assumption", rule.assumption],
          ["Note", rule.note],
        ].filter(([, words]) => words),
        ...rule.sources.map((/** @type {string} */ source) => ["Source", source]),
        ["Id", rule.id],
      ]),
      scenarios.map((scenario) => el("pre", { title: `${scenario.file}:${scenario.line}` }, scenario.text)),
    );
  };
  return el(
    "details",
    { class: "rule", open, toggle: reporting(fill) },
    el(
      "summary",
      {},
      tag(rule.severity ?? "idle", rule.severity ?? "defines"),
      ` ${rule.summary} `,
      quiet(`${dates} · ${rule.cite}`),
    ),
    body,
  );
}
