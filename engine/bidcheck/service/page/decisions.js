import { errorText, get, post, query, reporting, request, save } from "./api.js";
import { bullets, button, byId, card, el, groupBy, plural, put, quiet, table } from "./dom.js";
import { MARKETS, tag } from "./marks.js";
import { dayText, hoursText, momentText } from "./time.js";

/** @type {Record<string, string>} */
const CHANGES = {
  ruling: "ruling",
  context: "remembered for later checks",
  response: "NYISO's response",
  deletion: "forgotten on request",
};

/** @param {string} [id] Of one decision, which is shown in full. */
export async function showDecisions(id) {
  const [listing, said] = [el("div", { class: "stack" }), el("span", { role: "status" })];
  const form = el(
    "form",
    { class: "row", submit: reporting(() => list()) },
    el("input", { name: "resource", placeholder: "Resource", "aria-label": "Resource" }),
    el("input", { name: "rule", placeholder: "Rule", "aria-label": "Rule" }),
    el("label", { class: "field" }, "Dispatch Day", el("input", { name: "day", type: "date" })),
    el("button", { class: "primary" }, "Search"),
    button(
      "Verify the log",
      reporting(() => verify(said)),
    ),
    button("Export", reporting(download)),
    said,
  );

  /** @param {number} [before] */
  async function list(before) {
    const found = await get(`decisions?${query({ ...Object.fromEntries(new FormData(form)), before })}`);
    put(
      listing,
      found.decisions.length
        ? table(
            ["No.", "When (New York)", "Who", "What", "Resources", "Days", "Verdict", "Replay"],
            found.decisions.map(row),
          )
        : quiet("No decisions match."),
      found.next_before &&
        button(
          "Older",
          reporting(() => list(found.next_before)),
        ),
    );
  }

  put(
    byId("decisions"),
    id && inFull(await get(`checks/${encodeURIComponent(id)}`)),
    card("Past decisions", form, listing),
  );
  await list();
}

/** @param {any} decision */
function row(decision) {
  const { id, action, resources, first_day: first, last_day: last } = decision;
  // The listing does not say whether there were gaps, so it never says "passed".
  const verdicts = [
    tag("idle", "nothing failed; may have gaps"),
    tag("reject", `${decision.rejected} rejected, ${decision.in_breach} in breach`),
    tag("warning", "unusable input"),
  ];
  /** @param {any} event */
  const replay = async ({ target }) => {
    const { same, differences } = await post(`decisions/${id}/replay`);
    target.replaceWith(same ? tag("pass", "same on replay") : tag("reject", `differs in ${differences.join(", ")}`));
  };
  return [
    String(decision.sequence),
    el("a", { href: `#decisions/${id}` }, momentText(decision.recorded_at)),
    decision.caller,
    CHANGES[action] ?? `${action}, ${plural(decision.bids, "bid")}`,
    resources.slice(0, 4).join(", ") + (resources.length > 4 ? ", …" : ""),
    first === last ? first : `${first} to ${last}`,
    action in CHANGES ? tag("idle", "recorded") : verdicts[decision.status],
    !(action in CHANGES) && button("Replay", reporting(replay), { class: "plain" }),
  ];
}

/** @param {any} report */
function inFull({ verdict, checked_at: checkedAt, findings, errors, unchecked, needs_in_words: needs }) {
  /** @type {any[][]} */
  const alike = [
    ...groupBy(findings, (each) =>
      JSON.stringify([each.subject, each.market, each.hour?.slice(0, 10), each.message]),
    ).values(),
  ];
  const rows = alike.map((own) => {
    const [{ severity, certain, subject, market, hour, message, fix, rule, cite }] = own;
    return [
      tag(certain || ["warning", "notice"].includes(severity) ? severity : "possible"),
      subject,
      hour && `${dayText(hour)}, ${MARKETS[market] ?? ""} ${hoursText(own.map((each) => each.hour))}`,
      `${message} ${fix}`,
      el("a", { href: `#rules/${encodeURIComponent(rule)}` }, cite),
    ];
  });
  const lacking = unchecked.map((/** @type {any} */ { rule, bids }) =>
    el(
      "a",
      { href: `#rules/${encodeURIComponent(rule)}` },
      `${plural(bids, "bid")}, for want of: ${needs?.[rule] ?? "some facts"}`,
    ),
  );
  return card(
    "A past decision, as it was given",
    el("p", {}, el("strong", {}, verdict), checkedAt && quiet(` Judged as of ${momentText(checkedAt)}.`)),
    bullets(errors.map(errorText)),
    rows.length > 0 && table(["Finding", "Party", "Hours", "What", "Section"], rows),
    lacking.length > 0 && [el("h3", {}, "Not checked"), bullets(lacking)],
  );
}

/** @param {HTMLElement} said */
async function verify(said) {
  const { valid, entries, fault } = await get("decisions/verify");
  put(said, valid ? tag("pass", `intact: ${plural(entries, "decision")}`) : tag("reject", fault));
}

async function download() {
  save("decisions.ndjson", await (await request("decisions/export")).blob());
}
