// Scheduling runs: start one, watch it, see its plots and settle it.
import { asForm, get, post, query, reporting, request, save } from "./api.js";
import { byId, card, el, put, quiet, table } from "./dom.js";
import { tag } from "./marks.js";
import { momentText } from "./time.js";

/** @type {Values} */
const RUNS = {
  "day-ahead": "Day-Ahead",
  rtc: "Real-Time Commitment",
  rtd: "Real-Time Dispatch",
  "large-reserve-pickup": "Reserve pickup, large event",
  "small-reserve-pickup": "Reserve pickup, small event",
  "max-gen-pickup": "Maximum generation pickup",
  asap: "Base points ASAP",
  "asap-commit": "Base points ASAP, with commitments",
  "re-sequencing": "Re-sequencing",
  sre: "Supplemental evaluation",
  curtail: "Curtailment",
};
/** @type {Values} */
const TONES = { queued: "idle", running: "notice", done: "pass", failed: "reject" };
const POLL_MS = 1000;
/** @param {number} amount */
const dollars = (amount) => amount.toLocaleString("en-US", { style: "currency", currency: "USD" });
/** @param {any} job */
const isUnderWay = (job) => !job.finished_at;
/** @param {{ files: Values }} example */
const filesOf = (example) => Object.entries(example.files).map(([name, text]) => new File([text], name));

/** @param {string} [chosenId] */
export async function showSchedules(chosenId) {
  const [listing, detail] = [el("div"), el("div", { class: "stack" })];
  put(byId("schedules"), card("Schedule bids", await startForm(chosenId), listing), detail);
  let listed = "";
  while (listing.isConnected && !byId("schedules").hidden) {
    /** @type {{ schedules: any[] }} */
    const { schedules } = await get("schedules");
    if (listed !== JSON.stringify(schedules)) {
      listed = JSON.stringify(schedules);
      put(
        listing,
        schedules.length
          ? table(["When (New York)", "Run", "State", "Outcome", "Action"], schedules.map(row))
          : quiet("No runs yet."),
      );
      const chosen = schedules.find((job) => job.id === chosenId);
      if (chosen?.state === "done" && !detail.hasChildNodes()) await showResult(chosen, detail);
    }
    if (!schedules.some(isUnderWay)) return;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** @param {string} [chosenId] */
async function startForm(chosenId) {
  const files = el("input", { type: "file", multiple: true, "aria-label": "Bids, loads and system" });
  /** @type {(chosen: Iterable<File>, options: Record<string, unknown>) => Promise<void>} */
  const start = async (chosen, options) => {
    location.hash = `#schedules/${(await post(`schedules?${query(options)}`, asForm(chosen))).id}`;
  };
  const options = () => Object.fromEntries(new FormData(form));
  /** @type {any[]} */
  const examples = await get("examples");
  /** @type {HTMLFormElement} */
  const form = el(
    "form",
    { class: "row", submit: reporting(() => start(files.files ?? [], options())) },
    files,
    el(
      "select",
      { name: "run", "aria-label": "Run" },
      Object.entries(RUNS).map(([value, words]) => el("option", { value }, words)),
    ),
    el("label", { class: "field" }, "Begins at", el("input", { name: "at", size: 16, placeholder: "from the input" })),
    chosenId &&
      el(
        "label",
        { class: "field" },
        el("input", { type: "checkbox", name: "after", value: chosenId }),
        "after the run shown",
      ),
    el("button", { class: "primary" }, "Schedule"),
    examples
      .filter((example) => example.run)
      .map((example) =>
        el(
          "button",
          { type: "button", class: "plain", click: reporting(() => start(filesOf(example), { run: example.run })) },
          example.title,
        ),
      ),
  );
  return form;
}

/** @param {any} job */
function row(job) {
  const remove = async () => {
    if (!confirm("Remove this run and its result?")) return;
    await request(`schedules/${job.id}`, "DELETE");
    await showSchedules();
  };
  return [
    el("a", { href: `#schedules/${job.id}` }, momentText(job.submitted_at)),
    RUNS[job.run],
    tag(TONES[job.state], job.state),
    job.outcome,
    el("button", { class: "plain", click: reporting(remove) }, isUnderWay(job) ? "Stop" : "Remove"),
  ];
}

/** @type {(job: any, detail: HTMLElement) => Promise<void>} */
async function showResult({ id, run }, detail) {
  const page = await (await request(`schedules/${id}/page`)).text();
  // The server's own page, in which users' text is escaped already. Its style sheet gives way to ours.
  const { body } = new DOMParser().parseFromString(page.slice(page.indexOf("<body>")), "text/html");
  const statement = el("div");
  const saveJson = async () =>
    save(`${run}.json`, new Blob([JSON.stringify((await get(`schedules/${id}`)).schedule, null, 1)]));
  const settle = async () => put(statement, statementCard(await post(`settlements?${query({ after: id })}`)));
  put(
    detail,
    el(
      "div",
      { class: "row" },
      el("button", { click: reporting(saveJson) }, "Save as JSON"),
      el("button", { click: () => save(`${run}.html`, new Blob([page])) }, "Save as a page"),
      run === "day-ahead" && el("button", { click: reporting(settle) }, "Settle"),
    ),
    statement,
    el("div", { class: "card schedule" }, [...body.children]),
  );
}

/** @param {{ totals: any[], total: number, notes: string[] }} statement */
function statementCard({ totals, total, notes }) {
  /** @param {any} each */
  const cells = (each) => [
    each.party,
    each.charge + (each.estimate ? " (estimate)" : ""),
    each.mwh?.toLocaleString("en-US"),
    dollars(each.amount),
    each.cite,
  ];
  return card(
    `Statement: firm total ${dollars(total)}`,
    table(["Party", "Charge", "MWh", "Paid to the party", "Section"], totals.map(cells)),
    notes.map((note) => quiet(note)),
  );
}
