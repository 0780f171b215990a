// The fields of each kind of record, as the service's models have them.
import { get } from "./api.js";
import { distinct, dropDown, el, quiet } from "./dom.js";

/** @type {Schemas["KindOfRecord"][]} */
export let kinds = [];

export async function loadFields() {
  kinds = await get("fields");
}

/** @param {string} kind */
export const fieldsOf = (kind) => kinds.find((each) => each.name === kind)?.fields ?? [];

/** @type {(field: FormField, value?: string) => HTMLElement} */
export function fieldInput({ name, label, choices, parts, is_list: isList }, value = "") {
  const item = parts.join(" @ ");
  const hint = parts.length ? `, as ${item}; ${item}` : isList ? ", with ; between" : "";
  const input = choices.length
    ? dropDown(
        distinct(["", ...choices, value]).map((choice) => [choice, choice.replaceAll("_", " ")]),
        value,
        { name },
      )
    : el("input", { name, value, autocomplete: "off" });
  const isWide = isList || choices.some((choice) => choice.length > 16);
  return el("label", { class: isWide && "wide" }, quiet(label, hint), input);
}
