// Registrations, from a form or a file, and applications for a special status.
import { ApiError, asForm, get, messageOf, post, reporting } from "./api.js";
import { addFiles } from "./day/importing.js";
import { button, byId, capitalised, card, el, folded, pairs, put, quiet, table } from "./dom.js";
import { fieldInput, fieldsOf } from "./fields.js";
import { tag } from "./marks.js";

/** @type {Values} */
const STATES = { submitted: "notice", approved: "pass", refused: "reject" };
const ASKED_FIRST =
  /^(ptid|kind|fuel|zone|operating_capacity_mw|physical_min_mw|icap_obligation_mw|(normal|emergency)_response_rates?)$/;

export const showResources = () => draw("");

/** @type {(said: string, editing?: any) => Promise<void>} `editing` is a registration that the form starts from. */
async function draw(said, editing = {}) {
  const [{ resources }, { applications }] = await Promise.all([get("resources"), get("applications")]);
  const headings = ["Name", "Action", "PTID", "Kind", "Zone", "Capacity MW", "ICAP MW", "Status", "Registration"];
  put(
    byId("resources"),
    card(
      "Resources",
      resources.length
        ? table(headings, resources.map(resourceRow))
        : quiet("None yet. Register each unit and bus below, or add a sheet of them or NYISO's GEN_DETAIL download."),
      el(
        "div",
        { class: "row" },
        uploader("Add registrations from a file", register),
        uploader("Add an application for CLR, ELR or ambient status", apply),
      ),
      said && el("p", { role: "status" }, said),
    ),
    card(editing.name ? `Change ${editing.name}` : "Register a unit or bus", registrationForm(editing)),
    applications.length > 0 &&
      card(
        "Applications",
        table(["Resource", "For", "Status", "Details", "Decision"], applications.map(applicationRow)),
      ),
  );
}

/** @type {(label: string, send: (files: File[]) => Promise<string>) => HTMLElement} */
function uploader(label, send) {
  const change = reporting(async ({ target }) => {
    const files = [...target.files];
    target.value = "";
    await draw(await send(files));
  });
  return el("label", { class: "drop" }, el("input", { type: "file", multiple: true, change }), label);
}

/** @param {File[]} files */
const register = async (files) => (await addFiles(files, true)).flatMap((added) => added.outcome).join(" ");

/** @param {File[]} files */
async function apply(files) {
  await post("applications", asForm(files)).catch((error) => {
    /** @type {Remark[]} */
    const findings = error.problem?.report?.findings ?? [];
    throw new Error([error.message, ...findings.map(({ message, fix }) => `${message} ${fix}`)].join("\n"));
  });
  return "The application is submitted.";
}

/** @type {(value: any) => string} As it is typed. */
function textOf(value) {
  if (Array.isArray(value)) return value.map(textOf).join("; ");
  if (value && typeof value === "object") return Object.values(value).map(textOf).join(" @ ");
  return typeof value === "boolean" ? (value ? "yes" : "no") : String(value ?? "");
}

/** @type {(record: any, field: FormField) => string} */
const textIn = (record, { name }) => textOf(name.split(".").reduce((part, step) => part?.[step], record));

/** @type {(kind: string, record: any) => HTMLElement} */
const inFull = (kind, record) =>
  pairs(
    fieldsOf(kind)
      .map((field) => [field.label, textIn(record, field)])
      .filter(([, text]) => text),
  );

/** @type {(name: string, ptid: string) => Promise<any>} The latest registration under that name, or else that PTID. */
async function registered(name, ptid) {
  /** @type {{ resources: { name: string, versions: any[] }[] }} */
  const { resources } = await get("resources");
  const latest = resources.map((each) => ({ ...each.versions.at(-1), name: each.name }));
  const isNamed = (/** @type {unknown} */ held, /** @type {string} */ text) =>
    Boolean(text.trim()) && textOf(held).toUpperCase() === text.trim().toUpperCase();
  const others = latest.filter((each) => !isNamed(each.name, name));
  return (
    others.find((each) => isNamed(each.ptid, ptid) || isNamed(each.ptid, name)) ??
    latest.find((each) => isNamed(each.name, name))
  );
}

/** @param {any} editing */
function registrationForm(editing) {
  const [fields, problem] = [fieldsOf("resource"), el("p", { role: "alert", class: "problem", hidden: true })];
  const inputs = (/** @type {boolean} */ isFirst) =>
    fields
      .filter(({ name }) => ASKED_FIRST.test(name) === isFirst)
      .map((field) => fieldInput(field, textIn(editing, field)));
  let seen = editing; // the stored registration, as far as this user has been told of it
  /** @param {any} event */
  const submit = async ({ target }) => {
    const typed = new FormData(target);
    const retyped = fields.filter((field) => typed.get(field.name) !== textIn(editing, field));
    try {
      const stored = await registered(String(typed.get("name")), String(typed.get("ptid") ?? ""));
      if (stored && stored.name !== editing.name) {
        throw new Error(`${stored.name} is registered already under that name or PTID. Choose Change beside it.`);
      }
      const theirs = fields.filter((field) => stored && textIn(stored, field) !== textIn(seen, field));
      const told = theirs.map((field) => `${field.label} to ${textIn(stored, field) || "empty"}`).join(", ");
      seen = stored ?? seen;
      if (theirs.some((field) => retyped.includes(field))) {
        throw new Error(`Not saved. Someone else has meanwhile set ${told}. Save again to keep what you typed.`);
      }
      const record = { ...structuredClone(seen), name: typed.get("name") };
      for (const field of retyped) {
        const [[name, part], text] = [field.name.split("."), typed.get(field.name) || undefined];
        record[name] = part ? { ...record[name], [part]: text } : text;
      }
      await post("context", { resources: [record] });
      await draw(`${record.name} is registered.${told && ` Someone else had meanwhile set ${told}, which is kept.`}`);
    } catch (error) {
      /** @type {{ field?: string, cause: string }[]} */
      const errors = (error instanceof ApiError && error.problem.errors) || [];
      const labelOf = (path = "") =>
        fields.findLast(({ name }) => `.${path}`.replace(/\[\d+\]/g, "").endsWith(`.${name}`))?.label;
      const causes = errors.map(({ field, cause }) => capitalised([labelOf(field), cause].filter(Boolean).join(": ")));
      Object.assign(problem, { textContent: causes.join(". ") || messageOf(error), hidden: false });
    }
  };
  const name = el("input", {
    name: "name",
    id: "unit-name",
    value: editing.name,
    required: true,
    readonly: Boolean(editing.name),
  });
  return el(
    "form",
    { class: "stack registration", submit: reporting(submit) },
    el("div", { class: "fields" }, el("label", {}, quiet("Name, as NYISO has it"), name), inputs(true)),
    folded("More fields", "more", el("div", { class: "fields" }, inputs(false))),
    quiet(
      "A number that you leave empty is unknown, and gives a gap. A status, such as being eligible for reserves, counts only if you set it to yes.",
    ),
    problem,
    el(
      "div",
      { class: "row" },
      el("button", { class: "primary" }, editing.name ? "Save" : "Register"),
      editing.name && button("Cancel", reporting(showResources)),
    ),
  );
}

/** @param {{ name: string, versions: any[] }} resource */
function resourceRow({ name, versions }) {
  const latest = versions.at(-1);
  const status = textOf(latest.classes) + (latest.classes && latest.from ? ` from ${latest.from}` : "");
  const figures = [
    latest.operating_capacity_mw ?? latest.summer_max_mw,
    latest.icap_obligation_mw ?? latest.summer_icap_mw,
  ];
  const change = async () => {
    await draw("", { ...latest, name });
    byId("unit-name").focus();
  };
  return [
    el("strong", {}, name),
    button("Change", reporting(change), { class: "plain", "aria-label": `Change ${name}` }),
    textOf(latest.ptid),
    [latest.fuel, latest.kind].filter(Boolean).join(" ").replaceAll("_", " "),
    latest.zone,
    ...figures.map((mw) => (mw == null ? quiet("unknown") : String(mw))),
    status,
    versions.map((version) =>
      folded(version.from ? `from ${version.from}` : "in full", name, inFull("resource", version)),
    ),
  ];
}

/** @param {any} listed */
function applicationRow({ id, resource, status, effective, decided_by: decidedBy, application }) {
  /** @param {any} event */
  const decide = async ({ target: { elements }, submitter }) => {
    const correction = effective && { supersede: true, reason: elements.reason.value };
    await post(`applications/${id}/decision`, {
      status: submitter.value,
      effective: elements.effective.value,
      ...correction,
    });
    await showResources();
  };
  const form = el(
    "form",
    { class: "row", submit: reporting(decide) },
    el("input", { type: "date", name: "effective", required: true, "aria-label": "Effective day" }),
    effective && el("input", { name: "reason", required: true, placeholder: "Reason", "aria-label": "Reason" }),
    el("button", { value: "approved" }, "Approve"),
    el("button", { value: "refused" }, "Refuse"),
  );
  return [
    resource,
    application.classes.join(", "),
    tag(STATES[status], status),
    folded("in full", id, inFull("application", application)),
    effective ? [`from ${effective}, by ${decidedBy}`, folded("correct this", id, form)] : form,
  ];
}
