import { byId, el } from "./dom.js";

const KEY = "bidcheck-key";
let asking = null;

export class ApiError extends Error {
  constructor(problem) {
    const errors = problem.errors ?? [];
    const causes = errors.slice(0, 8).map(errorText);
    if (errors.length > causes.length) causes.push(`and ${errors.length - causes.length} more errors`);
    super(causes.join("\n") || problem.detail);
    this.problem = problem;
  }
}

export function errorText({ file, line, field, header, cell, cause, count = 1, other_places: others = [] }) {
  const place = [file, cell ?? (line && `line ${line}`)].filter(Boolean).join(", ");
  const named = others.slice(0, 4).join(", ") + (others.length > 4 ? ", …" : "");
  return [place, header ?? field, cause].filter(Boolean).join(": ") + (count > 1 ? ` (${count} times; also ${named})` : "");
}

export const hasKey = () => sessionStorage.getItem(KEY) !== null;
export const forgetKey = () => sessionStorage.removeItem(KEY);

function askForKey() {
  asking ??= new Promise((resolve) => {
    const dialog = byId("key-dialog");
    dialog.addEventListener("close", () => {
      sessionStorage.setItem(KEY, byId("key").value.replace(/[^!-~]/g, ""));
      byId("key").value = "";
      asking = null;
      resolve();
    }, { once: true });
    dialog.showModal();
  });
  return asking;
}

export async function request(path, options = {}) {
  const key = sessionStorage.getItem(KEY);
  const headers = { ...options.headers, ...(key && { Authorization: `Bearer ${key}` }) };
  const response = await fetch(`v1/${path}`, { ...options, headers }).catch(() => {
    throw new Error("bidcheck cannot be reached. Is the service running?");
  });
  if (response.status === 401) {
    await askForKey();
    return request(path, options);
  }
  if (!response.ok) throw new ApiError(await response.json());
  return response;
}

export const get = async (path) => (await request(path)).json();
export const post = async (path, body, headers) => (await request(path, { method: "POST", body, headers })).json();

export function query(values) {
  return new URLSearchParams(Object.entries(values).filter(([, value]) => value !== "" && value != null));
}

export function asForm(files) {
  const form = new FormData();
  for (const file of files) form.append("files", file);
  return form;
}

export const filesOf = (example) => Object.entries(example.files).map(([name, text]) => new File([text], name));

export function save(name, blob) {
  const address = URL.createObjectURL(blob);
  el("a", { href: address, download: name }).click();
  URL.revokeObjectURL(address);
}

/** Wraps an event handler so that its failure is shown, and the previous one cleared. */
export function reporting(action) {
  return async (event) => {
    if (event?.type === "submit") event.preventDefault();
    byId("alert").hidden = true;
    try {
      await action(event);
    } catch (error) {
      byId("alert").textContent = error.message;
      byId("alert").hidden = false;
    }
  };
}
