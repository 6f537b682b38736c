// Hands files to the browser.
import { apiUrl, Problem, request, token } from "./api.js";
import { h } from "./dom.js";

const KEPT_MS = 60_000;
const MOST_BYTES_IN_MEMORY = 32 * 2 ** 20;

/** @param {string} name @param {Blob} content */
export function save(name, content) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/** The page fetches the file itself, so that a refusal is a Problem that it can tell. A large one is left to a link,
 * which streams to disk, unless it needs the token, which a link cannot carry.
 * @param {string} name @param {string} path */
export async function download(name, path) {
  const reader = /** @type {ReadableStream} */ ((await request(apiUrl(path))).body).getReader();
  const parts = [];
  for (let bytes = 0; bytes <= MOST_BYTES_IN_MEMORY || token();) {
    const { done, value } = await reader.read().catch(() => {
      throw new Problem(0, { detail: `The service broke off while it was sending ${name}.` });
    });
    if (done) return save(name, new Blob(parts, { type: "application/octet-stream" }));
    parts.push(value);
    bytes += value.length;
  }
  await reader.cancel();
  h("a", { href: apiUrl(path), download: name }).click();
}
