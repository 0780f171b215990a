// What a download would hold, the download itself, and what became of each file.
import { get, messageOf, post, remove, reporting, save } from "../api.js";
import { bullets, button, byId, dialogById, el, plural, put, quiet, redraw, table } from "../dom.js";
import { MARKETS, tag } from "../marks.js";
import { hourNames, labelOfBeginning, recentText } from "../time.js";
import { whereText } from "./changes.js";
import { finishTyping, inTurn, load, pathTo, say, unapplied, view } from "./draft.js";
import { verdictLine } from "./verdict.js";

const dialog = dialogById("proposal");
const AHEAD =
  "This file was judged at a time that is still to come. If you record it, everyone's bids for this day are judged " +
  "as of that time or later, and that cannot be undone. To go by the real clock, choose Cancel, empty Sent at, " +
  "and download again. Record it?";

/** @param {Schemas["UploadFile"]} file */
const saveUpload = ({ name, text }) => save(name, new Blob([text], { type: "text/plain" }));

/** @param {string} [warning] Why it is shown again. */
export async function propose(warning) {
  finishTyping();
  /** @type {Schemas["Proposal"]} */
  const {
    digest,
    uploads,
    obstacles,
    left_out: leftOut,
  } = await inTurn(async () => {
    const proposal = await get(pathTo("/proposal"));
    await load();
    return proposal;
  });
  if (unapplied.some((edit) => edit.day === view.day)) {
    obstacles.unshift(
      "A change of yours is not applied. Settle it above the grid, so that the file holds what you mean.",
    );
  }
  const download = async () => {
    dialog.close();
    try {
      await act(() => post(pathTo("/uploads", { digest })));
      byId("uploads").querySelector("button")?.focus({ preventScroll: true });
    } catch (error) {
      await propose(messageOf(error));
    }
  };
  const hasRejections = view.rows.some((row) => row.cells.some((cell) => cell.state === "reject"));
  const unrecorded = view.uploads.filter((upload) => !upload.recorded_at).map((upload) => upload.name);
  put(
    dialog,
    el("div", { class: "row verdict" }, verdictLine()),
    warning && el("p", { class: "problem" }, warning),
    obstacles.length > 0
      ? el(
          "div",
          { class: "problem" },
          el("h3", {}, "There is no upload to download"),
          bullets(obstacles),
          hasRejections &&
            el("p", {}, "Mend the red hours. To send the rest without them, select them and choose Discard."),
        )
      : uploads.map(proposed),
    leftOut.length > 0 && [el("h3", {}, "Bids and fields that these files do not carry"), bullets(leftOut)],
    unrecorded.length > 0 &&
      el(
        "p",
        {},
        `Downloaded earlier, and not recorded as sent: ${unrecorded.join(", ")}. `,
        "If you did send one, record it first, so that what stands is known.",
      ),
    el(
      "div",
      { class: "row footer" },
      !obstacles.length &&
        button(`Download ${plural(uploads.length, "file")}`, reporting(download), {
          class: "primary",
          autofocus: true,
        }),
      button("Back to the grid", () => dialog.close()),
      uploads.length > 1 && !obstacles.length && quiet("Upload them in this order."),
    ),
  );
  dialog.showModal();
  dialog.scrollTop = 0;
}

/** @param {Schemas["ProposedUpload"]} upload */
function proposed({ template, rows, holds, departures }) {
  /** @type {(ends: number[] | null, decimals?: number) => string} */
  const range = (ends, decimals) =>
    [...new Set(ends)].map((end) => (decimals ? end.toFixed(decimals) : end)).join(" to ");
  const held = holds.map(({ party, name, market, day, hours, mw, price, unregistered, about }) => [
    name && name !== party ? `${name} (${party})` : party,
    MARKETS[market ?? ""],
    day,
    hours?.replace(/\d+/g, (beginning) => labelOfBeginning(Number(beginning))),
    range(mw),
    range(price, 2),
    unregistered.length ? `Not registered: ${unregistered.join(", ")}` : about,
  ]);
  const isAllNew = departures.every(({ what }) => what.join() === "New");
  return el(
    "div",
    { class: "stack" },
    el("h3", {}, `${template}: ${plural(rows, "row")}`),
    table(["Party", "Market", "Day", hourNames(), "MW", "$/MWh", "Note"], held),
    isAllNew
      ? quiet("All of it is new: nothing stands for these hours.")
      : [
          el("strong", {}, "How it differs from what stands"),
          bullets(departures.map(({ where, what }) => `${whereText([where])}: ${what.join(" · ")}`)),
        ],
  );
}

/** @param {() => Promise<Schemas["Outcome"]>} request */
function act(request) {
  finishTyping();
  return inTurn(async () => {
    try {
      const { said, files } = await request();
      files.forEach(saveUpload);
      say(said);
    } finally {
      await load();
    }
  });
}

export function drawUploads() {
  const inOrder = view.uploads.toSorted(
    (one, other) => Number(Boolean(one.recorded_at)) - Number(Boolean(other.recorded_at)),
  );
  redraw(
    byId("uploads"),
    el("h2", {}, "Uploads"),
    inOrder.map(listed),
    !inOrder.length && quiet("None downloaded yet."),
  );
}

/** @param {Schemas["ListedUpload"]} upload */
function listed(upload) {
  const { number, name, accepted, refused, awaited } = upload;
  const route = `/uploads/${number}`;
  /** @type {(words: string, work: () => unknown, style?: string) => HTMLElement} */
  const action = (words, work, style = "plain") =>
    button(words, reporting(work), { class: style, "aria-label": `${words}: ${name}`, "data-key": words + number });
  /** @type {(did: string, by: string, at: string) => HTMLElement} */
  const when = (did, by, at) => quiet(`${did}${by === "local" ? "" : ` by ${by}`}, ${recentText(at)}`);
  const again = action("Download again", async () => saveUpload(await get(pathTo(route))));
  if (!upload.recorded_at) {
    return el(
      "div",
      { class: "entry" },
      el("strong", {}, name),
      when("Downloaded", upload.downloaded_by, upload.downloaded_at),
      upload.is_outdated &&
        el("span", {}, tag("warning", "The grid has changed since"), " This file holds the earlier values."),
      el(
        "div",
        { class: "row" },
        action(
          "Record as sent",
          () => (!upload.is_ahead || confirm(AHEAD)) && act(() => post(pathTo(`${route}/sent`))),
          "",
        ),
        action("Not sent", () => act(() => remove(pathTo(route)))),
        again,
      ),
    );
  }
  return el(
    "div",
    { class: "entry" },
    el("strong", {}, name),
    when("Recorded as sent", upload.recorded_by, upload.recorded_at),
    el(
      "div",
      { class: "row" },
      accepted > 0 && tag("pass", `${accepted} accepted`),
      refused > 0 && tag("refused", `${refused} refused`),
      awaited.length > 0 && tag("idle", "Awaits NYISO's answer"),
      again,
    ),
    awaited.length > 0 && accepted + refused > 0 && quiet(`No answer yet for ${whereText(awaited)}`),
  );
}
