import { asForm, get, post, reporting } from "./api.js";
import { byId, card, el, fieldsOf, put, quiet, table } from "./dom.js";
import { tag } from "./marks.js";

const STATES = { submitted: "notice", approved: "pass", refused: "reject" };

export async function showResources(_part, remark) {
  const [{ resources }, { applications }] = await Promise.all([get("resources"), get("applications")]);
  put(byId("resources"),
    card("Remember for later checks",
      el("div", { class: "row" },
        uploader("Registrations, schedules, derates or forecasts", "context", ({ stored }) =>
          `Stored: ${Object.entries(stored).map(([kind, count]) => `${kind.replaceAll("_", " ")} (${count})`).join(", ")}.`),
        uploader("An application for CLR, ELR or ambient status", "applications", () => "The application is submitted.")),
      remark && el("p", { role: "status" }, remark)),
    card("Resources", resources.length
      ? table(["Name", "PTID", "Kind", "Zone", "Capacity MW", "ICAP MW", "Status", "Registration"], resources.map(resourceRow))
      : quiet("None yet. Add a GEN_DETAIL download or a file of resources, and checks will need only the bids.")),
    applications.length > 0 && card("Applications", table(["Resource", "For", "Status", "Details", "Decision"], applications.map(applicationRow))));
}

function uploader(label, route, remarkOn) {
  const send = async ({ target }) => {
    const form = asForm(target.files);
    target.value = "";
    const reply = await post(route, form).catch((error) => {
      throw new Error([error.message, ...(error.problem?.report?.findings ?? []).map((each) => `${each.message} ${each.fix}`)].join("\n"));
    });
    await showResources(null, remarkOn(reply));
  };
  return el("label", { class: "drop" }, el("input", { type: "file", multiple: true, change: reporting(send) }), el("strong", {}, label), quiet("browse"));
}

function resourceRow({ name, versions }) {
  const latest = versions.at(-1);
  const status = (latest.classes ?? []).join(", ") + (latest.classes && latest.from ? ` from ${latest.from}` : "");
  const full = versions.map((version) =>
    el("details", {}, el("summary", {}, version.from ? `from ${version.from}` : "in full"), fieldsOf(version, ["name", "from"])));
  const figures = [latest.operating_capacity_mw ?? latest.summer_max_mw, latest.icap_obligation_mw ?? latest.summer_icap_mw];
  return [el("strong", {}, name), latest.ptid, [latest.fuel, latest.kind].filter(Boolean).join(" "), latest.zone,
    ...figures.map((mw) => (mw == null ? quiet("unknown") : String(mw))), status, full];
}

function applicationRow({ id, resource, status, effective, decided_by: decidedBy, application }) {
  const decide = async ({ target, submitter }) => {
    const ruling = JSON.stringify({ status: submitter.value, effective: target.elements.effective.value,
      ...(effective && { supersede: true, reason: target.elements.reason.value }) });
    await post(`applications/${id}/decision`, ruling, { "Content-Type": "application/json" });
    await showResources();
  };
  const form = el("form", { class: "row", submit: reporting(decide) },
    el("input", { type: "date", name: "effective", required: true, "aria-label": "Effective day" }),
    effective && el("input", { name: "reason", required: true, placeholder: "Reason", "aria-label": "Reason" }),
    el("button", { value: "approved" }, "Approve"), el("button", { value: "refused" }, "Refuse"));
  return [resource, application.classes.join(", "), tag(STATES[status], status),
    el("details", {}, el("summary", {}, "in full"), fieldsOf(application)), 
    effective ? [`from ${effective}, by ${decidedBy}`, el("details", {}, el("summary", {}, "correct this"), form)] : form];
}
