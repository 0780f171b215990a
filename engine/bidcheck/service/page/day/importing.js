// Adds a file. Unless the desk has seen its like before, a dialog first shows how it reads, and asks what it must.
import { asForm, messageOf, post } from "../api.js";
import { nextDay } from "../countdown.js";
import { bullets, button, capitalised, dialogById, dropDown, el, folded, plural, quiet, redraw } from "../dom.js";
import { dayText } from "../time.js";
import { whereText } from "./changes.js";
import { finishTyping, inTurn, pathTo, view } from "./draft.js";
import { sheetOf } from "./sheet.js";

/** @typedef {Schemas["Import"]} Import */
/** @typedef {(add: string, choices?: Import["choices"]) => Promise<Import>} Send */
const dialog = dialogById("import");
/** @type {[string, string][]} */
const DATES = [
  ["", "as the file shows"],
  ["month first", "month first"],
  ["day first", "day first"],
];

/**
 * Gives those that were added. With `registers`, a unit's registration in a file replaces the stored one.
 * @type {(files: File[], registers?: boolean) => Promise<Import[]>}
 */
export async function addFiles(files, registers = false) {
  finishTyping();
  // They are read at once, since a browser cannot read a file that has been saved again.
  const copies = await Promise.all(files.map(async (file) => new File([await file.arrayBuffer()], file.name)));
  const added = [];
  for (const file of copies) {
    /** @type {Send} */
    const send = (add, choices) => {
      const form = asForm(choices ? [file, new File([JSON.stringify(choices)], "choices.json")] : [file]);
      return inTurn(() => post(pathTo("/files", { add, registers }, view?.day ?? nextDay()), form));
    };
    const first = await send("if_familiar");
    const last = first.added ? first : await asked(first, send);
    if (last) added.push(last);
  }
  return added;
}

/** @type {(first: Import, send: Send) => Promise<Import | null>} */
function asked(first, send) {
  const { choices } = first;
  let [reading, failure] = [first, ""];

  /** @param {() => Promise<Import>} request */
  async function update(request) {
    try {
      [reading, failure] = [await request(), ""];
    } catch (error) {
      failure = messageOf(error);
    }
    if (reading.added) dialog.close();
    else draw();
  }

  const readAgain = () => update(() => send("no", choices));
  const add = () =>
    update(async () => {
      for (const { day, number } of reading.unrecorded)
        await inTurn(() => post(pathTo(`/uploads/${number}/sent`, {}, day)));
      return send("yes", choices);
    });

  function draw() {
    for (const { id, difference } of reading.questions) {
      if (difference.suggested) choices.answers[id] ??= /** @type {"draft" | "file"} */ (difference.suggested);
    }
    const open = reading.questions.filter(({ id }) => !choices.answers[id]).length;
    const problems = [failure, ...reading.problems].filter(Boolean);
    const words = reading.unrecorded.length ? "Record as sent, and add" : "Add";
    redraw(
      dialog,
      el("h2", {}, `Add ${reading.file}`),
      problems.length > 0 &&
        el("div", { class: "problem", role: "alert" }, el("h3", {}, "It cannot be added as it is"), bullets(problems)),
      reading.outcome.map((sentence) => el("p", {}, sentence)),
      reading.unrecorded.map(({ name }) => el("p", {}, `It answers ${name}, which is not yet recorded as sent.`)),
      questions(reading, choices.answers, draw),
      reading.sheets.some((sheet) => sheet.is_table) && ofAllSheets(choices, readAgain),
      el(
        "div",
        {},
        reading.sheets.map((sheet) => sheetOf(sheet, reading, choices, readAgain)),
      ),
      reading.notes.length > 0 && el("div", {}, el("h3", {}, "Notes"), bullets(reading.notes)),
      el(
        "div",
        { class: "row footer" },
        button(words, add, { class: "primary", "data-key": "add", disabled: open > 0 || reading.problems.length > 0 }),
        button("Cancel", () => dialog.close(), { "data-key": "cancel" }),
        quiet(
          open
            ? `${plural(open, "question")} still to answer, near the top of the list.`
            : "Your choices are remembered for the next file like this.",
        ),
      ),
    );
  }

  dialog.replaceChildren();
  draw();
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(reading.added ? reading : null), { once: true });
  });
}

/** @type {(choices: Import["choices"], changed: () => void) => HTMLElement} */
function ofAllSheets(choices, changed) {
  /** @type {(name: string, property: string) => Attributes} */
  const sets = (name, property) => ({
    "data-key": name,
    change: ({ target }) => {
      Object.assign(choices, { [name]: target[property] });
      changed();
    },
  });
  return el(
    "div",
    { class: "row" },
    el(
      "label",
      {},
      el("input", { type: "checkbox", checked: choices.round, ...sets("round", "checked") }),
      " Round to the decimals that NYISO takes",
    ),
    el(
      "label",
      { class: "field" },
      "Dates such as 1/5/2027 are",
      dropDown(DATES, choices.dates, sets("dates", "value")),
    ),
  );
}

/** @type {(reading: Import, answers: Import["choices"]["answers"], changed: () => void) => Child} */
function questions({ questions: asked, days }, answers, changed) {
  /** @type {(some: Import["questions"], answer: "draft" | "file") => () => void} */
  const answering = (some, answer) => () => {
    for (const { id } of some) answers[id] = answer;
    changed();
  };
  const openFirst = asked.toSorted(
    (one, other) => Number(Boolean(one.difference.suggested)) - Number(Boolean(other.difference.suggested)),
  );
  const listed = openFirst.map((question) => {
    const { id, day, where, difference } = question;
    /** @type {(answer: "draft" | "file", words: string) => HTMLElement} */
    const option = (answer, words) => {
      const attributes = { type: "radio", name: id, checked: answers[id] === answer, "data-key": id + answer };
      return el("label", {}, el("input", { ...attributes, change: answering([question], answer) }), ` ${words}`);
    };
    const origin = difference.origin.replace("by local", "here");
    return el(
      "fieldset",
      {},
      el(
        "legend",
        {},
        days.length > 1 && `${dayText(day)} · `,
        `${whereText([where])} · ${capitalised(difference.about)}`,
      ),
      option("draft", `Keep the draft's: ${difference.in_draft} (${origin})`),
      option("file", `Take the file's: ${difference.in_file}`),
    );
  });
  const isSuggested = asked.every(({ difference }) => difference.suggested);
  return (
    asked.length > 0 &&
    el(
      "div",
      { class: "stack" },
      el(
        "div",
        { class: "row" },
        el("h3", {}, "The file differs from the draft"),
        asked.length > 1 && [
          button("Keep all of the draft's", answering(asked, "draft"), { "data-key": "all draft" }),
          button("Take all of the file's", answering(asked, "file"), { "data-key": "all file" }),
        ],
      ),
      asked.length > 12 && isSuggested
        ? folded(
            `${plural(asked.length, "difference")}. Unless you choose otherwise, your edits are kept, and the file gives the rest`,
            "differences",
            listed,
          )
        : listed,
    )
  );
}
