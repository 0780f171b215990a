// One sheet of a file that is being added: how it was read, and the choices that change that.
import { bullets, button, capitalised, dropDown, el, quiet, table } from "../dom.js";
import { kinds } from "../fields.js";

/** @typedef {Schemas["SheetAccount"]} Sheet */
/** @typedef {Schemas["SheetChoices"]} SheetChoices */
/** @typedef {[value: string, words: string][]} Options */
/** @typedef {(label: string, options: Options, chosen: string, set: (value: string) => void) => HTMLElement} Chooser */
const IGNORE = "ignore";

/** @type {(sheet: Sheet, reading: Schemas["Import"], choices: Schemas["Choices"], changed: () => void) => HTMLElement} */
export function sheetOf(sheet, { sheets, problems }, choices, changed) {
  const own = choices.sheets[sheet.name];
  const gives = sheet.gives.map(capitalised).join("; ") || "Nothing is read";
  if (!sheet.is_table || !own) return el("p", { class: "sheet" }, el("strong", {}, sheet.name), ` · ${gives}`);
  /** @type {(label: string, set: (target: HTMLInputElement) => void) => Attributes} */
  const control = (label, set) => ({
    "aria-label": `${sheet.name}: ${label}`,
    "data-key": sheet.name + label,
    change: ({ target }) => {
      set(target);
      changed();
    },
  });
  /** @type {Chooser} */
  const chooser = (label, options, chosen, set) =>
    dropDown(
      options,
      chosen,
      control(label, ({ value }) => set(value)),
    );
  const isSkipped = own.skip ?? sheet.is_hidden;
  const fields = Object.entries(
    kinds.find(({ key }) => key === (own.records || sheet.records || "supply_bids"))?.columns ?? {},
  );
  /** @type {Options} */
  const records = kinds.filter((kind) => kind.is_for_drafts).map(({ key, words }) => [key, capitalised(words)]);
  const alike = sheets.filter((other) => other === sheet || (other.records && other.records === sheet.records));
  /** @type {(key: string, field: string) => void} */
  const setColumn = (key, field) => {
    const sharing = alike.filter((other) => other === sheet || other.columns.some(({ header }) => header === key));
    for (const { name } of sharing) setOrDelete(choices.sheets[name].columns, key, field);
  };
  return el(
    "div",
    { class: "sheet" },
    el(
      "label",
      {},
      el("input", {
        type: "checkbox",
        checked: isSkipped,
        ...control("Skip", ({ checked }) => Object.assign(own, { skip: checked })),
      }),
      " Skip",
    ),
    el(
      "details",
      {
        "data-key": sheet.name,
        open: sheets.length === 1 || problems.some((text) => text.includes(`[${sheet.name}]`)),
      },
      el(
        "summary",
        { "data-key": `${sheet.name} summary` },
        el("strong", {}, sheet.name),
        sheet.is_hidden && " (hidden)",
        ` · ${isSkipped ? "Skipped" : gives}`,
      ),
      !isSkipped &&
        el(
          "div",
          { class: "stack" },
          el(
            "label",
            { class: "field" },
            "It holds",
            chooser("It holds", [["", "whatever its headers say"], ...records], own.records || sheet.records, (key) =>
              Object.assign(own, { records: key, columns: {}, constants: {}, hours_across: {} }),
            ),
          ),
          sheet.first && quiet(`First record: ${sheet.first}`),
          columns(sheet, own, fields, chooser, setColumn),
          alike.length > 1 &&
            quiet("A choice for a column holds for every sheet of this kind that has the same header."),
          sheet.has_hours_across && hoursAcross(sheet, own, fields, chooser),
          constants(own, fields, chooser, control, changed),
          bullets([
            ...sheet.for_every_row.map((words) => `For every row, ${words}`),
            ...sheet.left_out.map((words) => `Left out: ${words}`),
          ]),
        ),
    ),
  );
}

/** @type {(choices: Values, key: string, value: string) => void} */
function setOrDelete(choices, key, value) {
  if (value) choices[key] = value;
  else delete choices[key];
}

/** @type {(sheet: Sheet, own: SheetChoices, fields: Options, chooser: Chooser, set: (key: string, field: string) => void) => HTMLElement} */
function columns(sheet, own, fields, chooser, set) {
  const rows = sheet.columns
    .filter((column) => !column.is_hour && (column.header || column.sample))
    .map(({ letters, header, key, sample, field, remark }) => {
      const chosen = own.columns[key] ?? field;
      /** @type {Options} */
      const options = [["", chosen ? "As bidcheck reads it" : "–"], [IGNORE, "Leave out"], ...fields];
      if (!options.some(([value]) => value === chosen))
        options.push([chosen, capitalised(chosen.replaceAll("_", " "))]);
      return [letters, header, sample, chooser(key, options, chosen, (value) => set(key, value)), capitalised(remark)];
    });
  return table(["Column", "Header", "First value", "Read as", "Note"], rows);
}

/** @type {(sheet: Sheet, own: SheetChoices, fields: Options, chooser: Chooser) => HTMLElement} */
function hoursAcross(sheet, own, fields, chooser) {
  const { labels = "", field = "", field_in: fieldIn = "" } = own.hours_across;
  /** @type {Options} */
  const naming = sheet.columns
    .filter((each) => each.header && !each.is_hour && !/\d/.test(each.header))
    .map(({ header }) => [`in ${header}`, `what the column ${header} says`]);
  /** @param {string} value */
  const setField = (value) => {
    /** @type {Values} */
    const holds = value.startsWith("in ") ? { field_in: value.slice(3) } : { field: value };
    own.hours_across = { labels: own.hours_across.labels ?? "", ...holds };
  };
  return el(
    "div",
    { class: "row" },
    "The hours across are named by",
    chooser(
      "Hours across are",
      [
        ["", "their labels"],
        ["HE", "their ending"],
        ["HB", "their beginning"],
      ],
      labels,
      (value) => Object.assign(own.hours_across, { labels: value }),
    ),
    "and hold",
    chooser(
      "Hours across hold",
      [["", "what the sheet says"], ...naming, ...fields],
      fieldIn ? `in ${fieldIn}` : field,
      setField,
    ),
  );
}

/** @type {(own: SheetChoices, fields: Options, chooser: Chooser, control: (label: string, set: (target: HTMLInputElement) => void) => Attributes, changed: () => void) => HTMLElement} */
function constants(own, fields, chooser, control, changed) {
  const given = Object.entries(own.constants).map(([field, value]) => {
    const label = fields.find(([name]) => name === field)?.[1] ?? field;
    const known = kinds
      .flatMap((kind) => kind.fields)
      .find(({ name, label: words }) => name === field && words === label);
    const set = (/** @type {string} */ text) => Object.assign(own.constants, { [field]: text });
    const input = known?.choices.length
      ? chooser(
          label,
          ["", ...known.choices].map((choice) => [choice, choice.replaceAll("_", " ")]),
          value,
          set,
        )
      : el("input", { value, ...control(label, (target) => set(target.value)) });
    const forget = () => {
      delete own.constants[field];
      changed();
    };
    return el("span", { class: "field" }, label, input, button("Remove", forget, { class: "plain" }));
  });
  /** @type {Options} */
  const options = [["", "Add a value for every row…"], ...fields.filter(([name]) => !name.includes(","))];
  return el(
    "div",
    { class: "row" },
    given,
    chooser(
      "Add a value for every row",
      options,
      "",
      (field) => field && Object.assign(own.constants, { [field]: "" }),
    ),
  );
}
