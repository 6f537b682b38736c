// Calls the public API, with the token if the reader has given one.

const TOKEN_KEY = "rollcall-token";

/** A refusal by the service. Its status is 0 if the service did not answer. */
export class Problem extends Error {
  /** @param {number} status @param {{title?: string, detail?: string, errors?: Fault[]}} document */
  constructor(status, document) {
    super(document.detail ?? `The service answered ${status}.`);
    this.status = status;
    this.title = document.title ?? "The request failed";
    this.faults = document.errors ?? [];
  }
}

export const token = () => sessionStorage.getItem(TOKEN_KEY);

/** Keeps the token until the tab closes. @param {string} value */
export const keepToken = (value) => sessionStorage.setItem(TOKEN_KEY, value);

/** @param {string} path under /api/v1 */
export const apiUrl = (path) => new URL(`api/v1${path}`, document.baseURI).href;

/** Gives the response, or throws a Problem. A body is sent as JSON, and a file as it is.
 * @param {string} url @param {{method?: string, body?: Json, signal?: AbortSignal, key?: string}} options */
export async function request(url, { method = "GET", body, signal, key } = {}) {
  const headers = new Headers(key ? { "Idempotency-Key": key } : {});
  if (token()) headers.set("Authorization", `Bearer ${token()}`);
  if (body !== undefined) headers.set("Content-Type", "application/json");
  const sent = body instanceof Blob ? body : JSON.stringify(body);
  const response = await fetch(url, { method, headers, signal, body: sent }).catch(() => {
    signal?.throwIfAborted();
    throw new Problem(0, { title: "No answer", detail: "The service cannot be reached. Is it still running?" });
  });
  if (!response.ok) throw new Problem(response.status, await response.json().catch(() => ({})));
  return response;
}

/** @param {string} path @param {AbortSignal} signal @returns {Promise<Json>} */
export const get = async (path, signal) => (await request(apiUrl(path), { signal })).json();

/** @param {string} path @param {Json} [body] @param {AbortSignal} [signal] @returns {Promise<Json>} */
export const post = async (path, body, signal) =>
  (await request(apiUrl(path), { method: "POST", body, signal })).json();

/** FNV-1a, since browsers offer their own digests on loopback and HTTPS only. @param {string} text */
const hash = (text) =>
  new TextEncoder()
    .encode(text)
    .reduce((sum, byte) => BigInt.asUintN(64, (sum ^ BigInt(byte)) * 0x100000001b3n), 0xcbf29ce484222325n)
    .toString(16);

/** Asked again from the same place, it gives the work that it made before, unless that was cancelled or deleted.
 * @param {string} path @param {Json} body @param {string} origin @returns {Promise<Json>} */
export async function postOnce(path, body, origin) {
  const key = `pages-${origin}-${hash(JSON.stringify(body))}`;
  const work = await (await request(apiUrl(path), { method: "POST", body, key })).json();
  return work.status === "cancelled" ? postOnce(path, body, work.id) : work;
}

/** @param {string} path @param {Json} body @returns {Promise<Json>} */
export const patch = async (path, body) => (await request(apiUrl(path), { method: "PATCH", body })).json();

/** @param {string} path */
export const remove = (path) => request(apiUrl(path), { method: "DELETE" });
