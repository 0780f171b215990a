// The form that takes files, pasted text or an example.
import { asForm, filesOf, get, post, query, reporting } from "./api.js";
import { byId, el } from "./dom.js";
import { showReport } from "./result.js";

let files = [];
let pastedName = "pasted";
let turn = 0;

function choose(chosen, text = "", name = "pasted") {
  [files, pastedName, byId("pasted").value] = [chosen, name, text];
  byId("chosen").textContent = [text && name, ...files.map((file) => file.name)].filter(Boolean).join(", ");
}

function options() {
  const claim = byId("claim").value;
  if (claim === "whole_day" && !byId("whole-day").value) throw new Error("Choose the Dispatch Day that the files are the whole of.");
  return { at: byId("at").value.trim(), partial: claim === "partial" || null, whole_day: claim === "whole_day" ? byId("whole-day").value : null };
}

async function send(route) {
  const text = byId("pasted").value;
  const all = [...(text.trim() ? [new File([text], pastedName)] : []), ...files];
  if (!all.length) throw new Error("Drop, choose or paste a file first.");
  const asked = query(options());
  const mine = ++turn;
  byId("result").replaceChildren(); // an old verdict must never stand beside a new file
  byId("result").classList.remove("stale");
  byId("run").disabled = byId("record").disabled = true;
  try {
    const report = await post(`${route}?${asked}`, asForm(all)).catch((error) => {
      if (error.problem?.report) return error.problem.report;
      throw error;
    });
    const recorded = report.errors.length ? "Nothing was recorded." : "The bids that are not rejected are recorded as submitted.";
    if (mine === turn) await showReport(report, route === "submissions" && recorded);
  } finally {
    byId("run").disabled = byId("record").disabled = false;
  }
}

let exampleTime = null;

/** An example's made-up time must not linger and excuse a real bid that is late. */
function checkOwn(chosen, text) {
  if (byId("at").value === exampleTime) byId("at").value = "";
  choose(chosen, text);
  location.hash = "#check";
  return send("checks");
}

function exampleButton(example) {
  const [[name, text]] = Object.entries(example.files);
  const tryIt = () => {
    choose(filesOf(example).slice(1), text, name);
    [byId("claim").value, byId("whole-day-field").hidden] = ["", true];
    byId("at").value = exampleTime = example.at ?? "";
    return send("checks");
  };
  return el("button", { type: "button", class: "plain", click: reporting(tryIt) }, example.title);
}

export async function startCheck() {
  const on = (target, type, action) => target.addEventListener(type, action);
  on(byId("check-form"), "submit", reporting(() => send("checks")));
  on(byId("record"), "click", reporting(() => confirm("Record these bids as really sent to NYISO?") && send("submissions")));
  on(byId("files"), "change", reporting(({ target }) => {
    const chosen = [...target.files];
    target.value = "";
    return checkOwn(chosen);
  }));
  on(byId("show-paste"), "click", ({ target }) => {
    target.setAttribute("aria-expanded", !(byId("pasted").hidden = !byId("pasted").hidden));
    byId("pasted").focus();
  });
  on(byId("claim"), "change", ({ target }) => (byId("whole-day-field").hidden = target.value !== "whole_day"));
  for (const id of ["pasted", "at", "claim", "whole-day"]) on(byId(id), "input", () => byId("result").classList.add("stale"));
  on(document, "paste", reporting(({ target, clipboardData }) => {
    if (!target.closest?.("input, textarea") && !byId("check").hidden) return checkOwn([], clipboardData.getData("text"));
  }));
  on(document, "dragover", (event) => (event.preventDefault(), document.body.classList.add("dragging")));
  on(document, "dragleave", () => document.body.classList.remove("dragging"));
  on(document, "drop", reporting((event) => {
    document.body.classList.remove("dragging");
    if (event.target.matches?.("input[type=file]") || !event.dataTransfer.files.length) return;
    event.preventDefault();
    return checkOwn([...event.dataTransfer.files]);
  }));
  byId("examples").append(...(await get("examples")).filter((example) => !example.run).map(exampleButton));
}

export async function showCheck(id) {
  if (id) await showReport(await get(`checks/${encodeURIComponent(id)}`), "A past decision, as it was given.");
}
