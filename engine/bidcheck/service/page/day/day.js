// The Day view: its tools, and the drawing of all its parts from the draft.
import { goToExampleDesk, isAtExampleDesk, post, reporting, request, save } from "../api.js";
import { nextDay, showDeadlinesFor } from "../countdown.js";
import { byId, capitalised, distinct, el, inputById, redraw } from "../dom.js";
import { kinds } from "../fields.js";
import { daysLater, dayText, hourNames, nameHoursBy } from "../time.js";
import { drawChanges } from "./changes.js";
import {
  changed,
  edit,
  events,
  finishTyping,
  inTurn,
  lastOwnStep,
  leave,
  load,
  say,
  unapplied,
  undo,
  view,
  waiting,
  watchForChanges,
} from "./draft.js";
import { drawEditor, isTypingInEditor, startEditor } from "./editor.js";
import { drawGrid, paintSelection } from "./grid.js";
import { addFiles } from "./importing.js";
import { lensesOf, lensKey } from "./lines.js";
import { drawRemarks } from "./remarks.js";
import { addRow, layOut, lines } from "./selection.js";
import { drawUploads, propose } from "./sending.js";
import { fillAcross, isTypingInGrid, startTypingInGrid } from "./typing.js";
import { drawFindings, drawVerdict } from "./verdict.js";

/** @param {string} [asked] A Dispatch Day. */
export async function showDay(asked) {
  finishTyping();
  const day = asked && /^\d{4}-\d\d-\d\d$/.test(asked) ? asked : (view?.day ?? nextDay());
  history.replaceState(null, "", `#day/${day}`);
  // Until the other day has come, what is typed would go into the day that is being left.
  const parts = view && day !== view.day ? ["sheet", "chosen", "fill", "undo", "copy-yesterday"].map(byId) : [];
  for (const part of parts) part.inert = true;
  try {
    await inTurn(() => load(day));
  } finally {
    for (const part of parts) part.inert = false;
  }
}

/** @param {string} day */
function goTo(day) {
  location.hash = `#day/${day}`;
}

function draw() {
  layOut();
  const hasRows = lines.length > 0;
  if (document.activeElement !== byId("date")) inputById("date").value = view.day;
  byId("welcome").hidden =
    view.rows.some((row) => row.cells.some((cell) => cell.values)) || view.steps.length > 0 || isAtExampleDesk();
  for (const id of ["sheet", "chosen"]) byId(id).hidden = !hasRows;
  inputById("fill").disabled = !hasRows;
  byId("undo").title = lastOwnStep() ? `Undo: ${lastOwnStep()?.words} (Ctrl+Z)` : "";
  showDeadlinesFor(view.rows.flatMap((row) => row.cells.flatMap((cell) => (cell.values ? [cell.values] : []))));
  drawLinesToShow();
  drawGrid();
  drawChosen();
  drawVerdict();
  drawFindings();
  drawUploads();
  drawChanges();
}

function drawChosen() {
  if (!lines.length) return;
  paintSelection();
  drawRemarks();
  drawEditor();
}

function drawLinesToShow() {
  const [select, present] = [inputById("show"), distinct(lines.map(({ row }) => row.kind))];
  const { value } = select;
  const groups = kinds
    .filter(({ name }) => present.includes(name))
    .map(({ name, words }) =>
      el(
        "optgroup",
        { label: capitalised(words) },
        lensesOf(name).map((lens) => el("option", { value: lensKey(lens) }, lens.label)),
      ),
    );
  redraw(select, el("option", { value: "" }, "Show another line…"), groups);
  select.value = value;
}

/** @param {File[]} files */
async function add(files) {
  const added = await addFiles(files);
  if (!added.length) return;
  const { days } = added.findLast((each) => each.days.length) ?? { days: [view.day] };
  const day = days.includes(view.day) ? view.day : days[0];
  const moved = day === view.day ? "" : ` This page now shows ${dayText(day)}.`;
  await showDay(day);
  say(added.map(({ file, outcome }) => [`Added ${file}.`, ...outcome].join(" ")).join(" ") + moved);
}

async function tryExample() {
  const { day } = await post("example-desk");
  goToExampleDesk(true);
  sessionStorage.removeItem("bidcheck-at");
  history.replaceState(null, "", `#day/${day}`);
  location.reload();
}

/** @type {(id: string, storage: Storage) => void} */
function remember(id, storage) {
  inputById(id).value = storage.getItem(`bidcheck-${id}`) ?? "";
  byId(id).addEventListener("input", () => storage.setItem(`bidcheck-${id}`, inputById(id).value));
}

function takeDrops() {
  const isShown = () => !byId("day").hidden && !document.querySelector("dialog[open]");
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", isShown());
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  document.addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    document.body.classList.remove("dragging");
    if (!files.length || (event.target instanceof HTMLInputElement && event.target.type === "file")) return;
    event.preventDefault(); // or the browser would leave the page for the file
    if (isShown()) reporting(() => add(files))();
  });
  document.addEventListener("paste", ({ clipboardData }) => {
    const text = clipboardData?.getData("text/plain");
    const isForAField = document.activeElement?.closest("input, select, #grid");
    if (text && isShown() && !isForAField) reporting(() => add([new File([text], "pasted text")]))();
  });
}

export function startDay() {
  /** @type {(id: string, type: string, action: (event: any) => unknown) => void} */
  const on = (id, type, action) => byId(id).addEventListener(type, reporting(action));
  remember("name", localStorage);
  remember("at", sessionStorage);
  inputById("hour-names").value = hourNames();
  events.addEventListener("change", draw);
  events.addEventListener("choose", drawChosen);
  on("day-before", "click", () => goTo(daysLater(view.day, -1)));
  on("day-after", "click", () => goTo(daysLater(view.day, 1)));
  on("date", "change", ({ target }) => target.value >= "1990" && goTo(target.value));
  on("at", "change", () => showDay(location.hash.split("/")[1]));
  on("files", "change", async ({ target }) => {
    const files = [...target.files];
    target.value = "";
    await add(files);
  });
  on("copy-yesterday", "click", () => {
    finishTyping();
    return edit("copy_yesterday", []);
  });
  on("fill", "click", fillAcross);
  on("undo", "click", () => undo());
  on("show", "change", changed);
  on("hour-names", "change", ({ target }) => {
    nameHoursBy(target.value);
    changed();
  });
  on("download", "click", () => propose());
  on("add-row", "submit", ({ target }) => {
    addRow(target.elements.kind.value, target.elements.subject.value.trim());
    target.reset();
    byId("grid").focus();
  });
  on("try-example", "click", tryExample);
  on("template", "click", async () => save("bidcheck-template.xlsx", await (await request("template")).blob()));
  addEventListener("beforeunload", (event) => {
    if (isTypingInGrid() || isTypingInEditor() || waiting.length || unapplied.length) event.preventDefault();
  });
  addEventListener("pagehide", leave);
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  takeDrops();
  startTypingInGrid();
  startEditor();
  watchForChanges();
}
