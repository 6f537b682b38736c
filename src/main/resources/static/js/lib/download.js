// Hands files to the browser.
import { apiUrl, request, token } from "./api.js";
import { h } from "./dom.js";

const KEPT_MS = 60_000;

/** @param {string} name @param {Blob} content */
export function save(name, content) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/** A link streams to disk but cannot carry the token, so with a token the file passes through memory.
 * @param {string} name @param {string} path */
export async function download(name, path) {
  if (token()) save(name, await (await request(apiUrl(path))).blob());
  else h("a", { href: apiUrl(path), download: name }).click();
}
