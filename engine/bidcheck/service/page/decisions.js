import { get, post, query, reporting, request, save } from "./api.js";
import { byId, card, el, plural, put, quiet, table } from "./dom.js";
import { tag } from "./marks.js";
import { momentText } from "./time.js";

export async function showDecisions() {
  const [listing, said] = [el("div", { class: "stack" }), el("span", { role: "status" })];
  const form = el("form", { class: "row", submit: reporting(() => list()) },
    el("input", { name: "resource", placeholder: "Resource", "aria-label": "Resource" }),
    el("input", { name: "rule", placeholder: "Rule", "aria-label": "Rule" }),
    el("label", { class: "field" }, "Dispatch Day", el("input", { name: "day", type: "date" })),
    el("button", { class: "primary" }, "Search"),
    el("button", { type: "button", click: reporting(() => verify(said)) }, "Verify the log"),
    el("button", { type: "button", click: reporting(download) }, "Export"),
    said);

  async function list(before) {
    const found = await get(`decisions?${query({ ...Object.fromEntries(new FormData(form)), before })}`);
    put(listing,
      found.decisions.length
        ? table(["No.", "When (New York)", "Who", "What", "Resources", "Days", "Verdict", "Replay"], found.decisions.map(row))
        : quiet("No decisions match."),
      found.next_before && el("button", { click: reporting(() => list(found.next_before)) }, "Older"));
  }

  put(byId("decisions"), card("Past decisions", form, listing));
  await list();
}

function row(decision) {
  const { id, resources, first_day: first, last_day: last } = decision;
  const verdict = [tag("pass", "passed"), tag("reject", `${decision.rejected} rejected, ${decision.in_breach} in breach`), tag("warning", "unusable input")];
  const isChange = ["ruling", "context", "response", "deletion"].includes(decision.action);
  const replay = async ({ target }) => {
    const { same, differences } = await post(`decisions/${id}/replay`);
    target.replaceWith(same ? tag("pass", "same on replay") : tag("reject", `differs in ${differences.join(", ")}`));
  };
  return [String(decision.sequence), el("a", { href: `#check/${id}` }, momentText(decision.recorded_at)), decision.caller,
    isChange ? decision.action : `${decision.action}, ${plural(decision.bids, "bid")}`, resources.slice(0, 4).join(", ") + (resources.length > 4 ? ", …" : ""),
    first === last ? first : `${first} to ${last}`, isChange ? tag("notice", "recorded") : verdict[decision.status], !isChange && el("button", { class: "plain", click: reporting(replay) }, "Replay")];
}

async function verify(said) {
  const { valid, entries, fault } = await get("decisions/verify");
  put(said, valid ? tag("pass", `intact: ${plural(entries, "decision")}`) : tag("reject", fault));
}

async function download() {
  save("decisions.ndjson", await (await request("decisions/export")).blob());
}
