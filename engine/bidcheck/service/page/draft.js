// What the desk is about to send: its files, any pasted text, and the edits made on the page.

export const EDITS = "edits on this page";
export const draft = { sources: [], pasted: null, edits: [] }; // an edit is a list of [kind, amendment]

/** A source has a file, and a handle if the browser gives one; only a handle can read a file that was saved again. */
export function begin(sources, pasted = null) {
  Object.assign(draft, { sources, pasted, edits: [] });
}

export const isEmpty = () => !draft.sources.length && !draft.pasted?.text.trim() && !draft.edits.length;
export const names = () => [draft.pasted?.text && draft.pasted.name, ...draft.sources.map(({ file }) => file.name)].filter(Boolean);

async function read(source) {
  try {
    const file = source.handle ? await source.handle.getFile() : source.file;
    return new File([await file.arrayBuffer()], file.name);
  } catch {
    throw new Error(`${source.file.name} has been saved again or moved since you chose it. Choose it again, and your edits here are kept.`);
  }
}

export async function files() {
  const all = await Promise.all(draft.sources.map(read));
  if (draft.pasted?.text.trim()) all.unshift(new File([draft.pasted.text], draft.pasted.name));
  if (draft.edits.length) {
    // A line for each amendment, so that a finding's line tells them apart.
    const lines = draft.edits.flat().map(([kind, record]) => `--- ${JSON.stringify({ [`${kind}s`]: [record] })}`);
    all.push(new File([lines.join("\n")], EDITS));
  }
  if (!all.length) throw new Error("Drop, choose or paste a file first.");
  return all;
}

/** Null for a workbook or a zip. */
export async function textOf(source) {
  const bytes = new Uint8Array(await (await read(source)).arrayBuffer());
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) return null;
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
