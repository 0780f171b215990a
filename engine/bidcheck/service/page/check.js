// The day's work: take files, check them, edit, download the upload, and record it as sent.
import { asForm, filesOf, get, post, query, reporting, request, save } from "./api.js";
import { nextDay } from "./countdown.js";
import { byId, el, plural, put } from "./dom.js";
import { EDITS, begin, draft, files, isEmpty, names, textOf } from "./draft.js";
import { clearResult, showDay } from "./result.js";

let turn = 0;
let last = null; // the latest report
let isExported = false;
let exampleTime = null;
let opened = null; // the source whose text is in the box, until it is edited

function options() {
  const claim = byId("claim").value;
  return { at: byId("at").value.trim(), partial: claim === "partial" || null, whole_day: claim === "whole_day" ? byId("day").value : null };
}

function showControls() {
  byId("chosen").textContent = names().join(", ") || "Excel, CSV, an MIS upload, YAML or zip";
  for (const id of ["download", "record", "start-over"]) byId(id).hidden = isEmpty();
  byId("undo").hidden = !draft.edits.length;
  byId("show-map").hidden = !draft.sources.length;
  byId("examples").hidden = !isEmpty() && byId("at").value !== exampleTime;
}

function changed() {
  isExported = false;
  put(byId("downloaded"));
  showControls();
}

async function edit(amendments) {
  draft.edits.push(amendments);
  changed();
  await send("checks", { keepsPlace: true }).catch((error) => {
    draft.edits.pop();
    showControls();
    throw error;
  });
}

/** Sends the draft, and shows the report. An old verdict never stands beside a new file. */
async function send(route, { keepsPlace = false, more = {} } = {}) {
  const mine = ++turn;
  if (keepsPlace) byId("check").classList.add("stale");
  else clearResult();
  const reply = await post(`${route}?${query({ ...options(), ...more })}`, asForm(await files())).catch((error) => {
    if (error.problem?.report && !(keepsPlace && route === "checks" && isFaultyEdit(error))) return { report: error.problem.report };
    byId("check").classList.remove("stale");
    throw error;
  });
  if (mine === turn) await showDay({ report: (last = reply.report ?? reply), day: keepsPlace && byId("day").value, edit });
  return reply;
}

const isFaultyEdit = (error) => error.problem.errors.some(({ file }) => file === EDITS);
const showRemembered = (remark) => showDay({ day: byId("day").value || nextDay(), edit, remark });
const refresh = () => (isEmpty() ? showRemembered() : send("checks", { keepsPlace: true }));

async function download() {
  const { uploads = [] } = await send("exports", { keepsPlace: true });
  if (!uploads.length) throw new Error("There is no upload yet. Mend what is rejected or cannot be read, then download it.");
  for (const { template, text } of uploads) save(`${template}-${byId("day").value}.txt`, new Blob([text], { type: "text/plain" }));
  isExported = true;
  const listed = uploads.map(({ template, rows }) => `${template} (${plural(rows, "row")})`).join(", then ");
  put(byId("downloaded"), `Downloaded ${listed}. Fill in USERID and PASSWORD, upload to NYISO, then record it as sent.`);
}

async function record() {
  if (!confirm("Record these bids as really sent to NYISO?")) return;
  await send("submissions", { keepsPlace: true, more: { as_exported: isExported || null } });
  if (last.errors.length) throw new Error("Nothing was recorded, since part of the input cannot be read.");
  const { id, summary } = last;
  if (!summary.rejected) {
    start([]);
    await showRemembered("Recorded as sent.");
  }
  const input = el("input", { type: "file", change: reporting(({ target }) => takeAnswer(id, target.files)) });
  put(byId("downloaded"), summary.rejected > 0 && "Only the bids that are not rejected are recorded. ",
    el("label", { class: "drop" }, input, el("strong", {}, "Add NYISO's response"), "to see where it disagrees"));
}

async function takeAnswer(id, chosen) {
  const { compared, refused, disagreements } = await post(`checks/${id}/response`, asForm(chosen));
  const words = (each) => `${each.subject} ${each.market}: NYISO ${each.nyiso === "no answer" ? "gives no answer" : each.nyiso}, `
    + `and bidcheck ${each.bidcheck} it. ${each.message}`;
  put(byId("downloaded"), el("strong", {}, `NYISO refused ${refused} of ${plural(compared, "bid")}. `),
    disagreements.length ? [...new Set(disagreements.map(words))].slice(0, 20).join(" ") : "It agrees with bidcheck.");
  await refresh();
}

function start(sources, pasted = null) {
  const isSameFile = sources.length > 0 && sources.every(({ file }) => names().includes(file.name));
  const edits = isSameFile ? draft.edits : [];
  begin(sources, pasted);
  [draft.edits, opened, byId("pasted").value] = [edits, null, pasted?.text ?? ""];
  if (!pasted) toggle("show-paste", "pasted", false);
  toggle("show-map", "map", false);
  changed();
}

/** An example's made-up time must not linger and excuse a real bid that is late. */
function checkOwn(sources, text) {
  if (byId("at").value === exampleTime) byId("at").value = "";
  exampleTime = null;
  start(sources, text && { name: "pasted", text });
  location.hash = "#check";
  return send("checks");
}

function exampleButton(example) {
  const tryIt = () => {
    byId("claim").value = "";
    byId("at").value = exampleTime = example.at ?? "";
    begin([]);
    start(filesOf(example).map((file) => ({ file })));
    return send("checks");
  };
  return el("button", { type: "button", class: "plain", click: reporting(tryIt) }, example.title);
}

function toggle(button, box, isOpen = byId(box).hidden) {
  byId(box).hidden = !isOpen;
  byId(button).setAttribute("aria-expanded", isOpen);
  return isOpen;
}

/** A text file opens as it is, and a workbook as the records that were read from it. */
async function openText() {
  if (!toggle("show-paste", "pasted")) return;
  if (!draft.pasted && draft.sources.length) {
    const texts = await Promise.all(draft.sources.map(textOf));
    const place = Math.max(0, texts.findIndex((text) => text !== null));
    opened = draft.sources[place];
    byId("pasted").value = texts[place] ?? (await asRecords(opened.file.name));
  }
  byId("pasted").focus();
}

async function asRecords(name) {
  const { id } = await post(`checks?${query(options())}`, asForm([(await files())[draft.sources.indexOf(opened)]]));
  const kinds = Object.entries((await get(`decisions/${id}`)).facts).filter(([key]) => key !== "alias");
  return kinds.flatMap(([key, records]) => {
    const own = records.filter(({ file, history }) => !history && file.startsWith(name));
    const lines = own.map(({ file, line, history, submitted_at: sent, ...record }) => `  - ${JSON.stringify(record)}`);
    return lines.length ? [`${key}:`, ...lines] : [];
  }).join("\n");
}

function takeText() {
  draft.pasted = { name: opened?.file.name ?? draft.pasted?.name ?? "pasted", text: byId("pasted").value };
  [draft.sources, opened] = [draft.sources.filter((source) => source !== opened), null];
  changed();
}

async function openMap() {
  if (!toggle("show-map", "map")) return;
  const sheet = (await files())[draft.pasted ? 1 : 0];
  const saved = (await get("columns")).maps.find(({ name }) => name === sheet.name);
  byId("map-text").value = (saved ?? (await post("columns", asForm([sheet])))).text;
  byId("map-text").focus();
}

async function saveMap() {
  await request(`columns?${query({ map: draft.sources[0].file.name.slice(-100) })}`, { method: "PUT", body: byId("map-text").value });
  toggle("show-map", "map", false);
  changed();
  await send("checks");
}

async function dropped(event) {
  document.body.classList.remove("dragging");
  if (event.target.matches?.("input[type=file]") || !event.dataTransfer.files.length) return;
  event.preventDefault();
  const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
  const asked = items.map((item) => [item.getAsFile(), item.getAsFileSystemHandle?.().catch(() => null)]);
  await checkOwn(await Promise.all(asked.map(async ([file, handle]) => ({ file, handle: await handle }))));
}

export async function startCheck() {
  const on = (id, type, action) => byId(id).addEventListener(type, reporting(action));
  on("check-form", "submit", () => (changed(), send("checks")));
  on("download", "click", download);
  on("record", "click", record);
  on("undo", "click", () => (draft.edits.pop(), changed(), draft.edits.length || byId("run").focus(), refresh()));
  on("start-over", "click", () => (start([]), byId("files").focus(), showRemembered()));
  on("show-paste", "click", openText);
  on("show-map", "click", openMap);
  on("map", "submit", saveMap);
  on("pasted", "input", takeText);
  on("day", "change", () => byId("day").value >= "1990" && refresh());
  on("claim", "change", refresh);
  on("files", "change", ({ target }) => {
    const sources = [...target.files].map((file) => ({ file }));
    target.value = "";
    return checkOwn(sources);
  });
  for (const id of ["pasted", "at"]) byId(id).addEventListener("input", () => isEmpty() || byId("check").classList.add("stale"));
  document.addEventListener("paste", reporting(({ target, clipboardData }) => {
    if (!target.closest?.("input, textarea") && !byId("check").hidden) return checkOwn([], clipboardData.getData("text"));
  }));
  document.addEventListener("dragover", (event) => (event.preventDefault(), document.body.classList.add("dragging")));
  document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  document.addEventListener("drop", reporting(dropped));
  showControls();
  byId("examples").append(...(await get("examples")).filter((example) => !example.run).map(exampleButton));
}

export async function showCheck(id) {
  if (id) await showDay({ report: await get(`checks/${encodeURIComponent(id)}`), remark: "A past decision, as it was given." });
  else if (isEmpty()) await showRemembered();
}
