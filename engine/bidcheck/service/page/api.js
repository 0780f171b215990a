import { byId, dialogById, el, inputById } from "./dom.js";

const KEY = "bidcheck-key";
const EXAMPLE_DESK = "bidcheck-example-desk";
const MOST_CAUSES = 8;
/** @type {Promise<void> | null} */
let asking = null;

export class ApiError extends Error {
  /** @param {any} problem The service's reply. */
  constructor(problem) {
    const errors = problem.errors ?? [];
    const causes = errors.slice(0, MOST_CAUSES).map(errorText);
    if (errors.length > causes.length) causes.push(`and ${errors.length - causes.length} more errors`);
    super(causes.join("\n") || problem.detail);
    this.problem = problem;
  }
}

/** @param {any} error One of a reply's `errors`. */
export function errorText({ file, line, field, header, cell, cause, count = 1, other_places: others = [] }) {
  const place = [file, cell ?? (line && `line ${line}`)].filter(Boolean).join(", ");
  const named = others.slice(0, 4).join(", ") + (others.length > 4 ? ", …" : "");
  const said = [place, header ?? field, cause].filter(Boolean).join(": ");
  return count > 1 ? `${said} (${count} times; also ${named})` : said;
}

export const hasKey = () => sessionStorage.getItem(KEY) !== null;
export const forgetKey = () => sessionStorage.removeItem(KEY);
export const isAtExampleDesk = () => sessionStorage.getItem(EXAMPLE_DESK) === "true";
/** @param {boolean} isThere */
export const goToExampleDesk = (isThere) => sessionStorage.setItem(EXAMPLE_DESK, String(isThere));

function askForKey() {
  asking ??= new Promise((resolve) => {
    const keep = () => {
      sessionStorage.setItem(KEY, inputById("key").value.replace(/[^!-~]/g, ""));
      inputById("key").value = "";
      asking = null;
      resolve();
    };
    dialogById("key-dialog").addEventListener("close", keep, { once: true });
    dialogById("key-dialog").showModal();
  });
  return asking;
}

/** @type {(path: string, method?: string, body?: object) => Promise<Response>} A body that is no form goes as JSON. */
export async function request(path, method = "GET", body = undefined) {
  const [key, isJson] = [sessionStorage.getItem(KEY), body !== undefined && !(body instanceof FormData)];
  const headers = {
    ...(isJson && { "Content-Type": "application/json" }),
    ...(key && { Authorization: `Bearer ${key}` }),
    ...(isAtExampleDesk() && { "X-Example-Desk": "yes" }),
  };
  const response = await fetch(`v1/${path}`, {
    method,
    headers,
    body: body instanceof FormData ? body : body && JSON.stringify(body),
  }).catch(() => {
    throw new Error("bidcheck cannot be reached. Is the service running?");
  });
  if (response.status === 401) {
    await askForKey();
    return request(path, method, body);
  }
  if (response.ok) return response;
  throw new ApiError(
    await response.json().catch(() => ({ detail: `bidcheck cannot be reached (${response.status}).` })),
  );
}

/** @param {string} path */
export const get = async (path) => (await request(path)).json();

/** @type {(path: string, body?: object) => Promise<any>} */
export const post = async (path, body) => (await request(path, "POST", body)).json();

/** @param {string} path */
export const remove = async (path) => (await request(path, "DELETE")).json();

/** @param {Record<string, unknown>} values */
export function query(values) {
  const given = Object.entries(values).filter(([, value]) => value !== "" && value != null);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
}

/** @param {Iterable<File>} files */
export function asForm(files) {
  const form = new FormData();
  for (const file of files) form.append("files", file);
  return form;
}

/** @type {(name: string, blob: Blob) => void} */
export function save(name, blob) {
  const address = URL.createObjectURL(blob);
  el("a", { href: address, download: name }).click();
  URL.revokeObjectURL(address);
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/**
 * Wraps an event handler so that its failure is shown, and the previous one cleared.
 * @param {(event: any) => unknown} action
 */
export function reporting(action) {
  return async (/** @type {Event | undefined} */ event = undefined) => {
    if (event?.type === "submit") event.preventDefault();
    byId("alert").hidden = true;
    try {
      await action(event);
    } catch (error) {
      byId("alert").textContent = messageOf(error);
      byId("alert").hidden = false;
    }
  };
}
