// Keeps the state of a page in its address.

/** Opens another page, unless the reader has left this one meanwhile. @param {View} view @param {string} path */
export function go(view, path) {
  if (!view.signal.aborted) location.hash = path;
}

/** A query string, with its question mark, without the empty entries.
 * @param {Record<string, string | number | boolean | null | undefined>} entries */
export function queryString(entries) {
  const given = Object.entries(entries).filter(([, value]) => value != null && value !== "" && value !== false);
  const text = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return text && `?${text.replaceAll("%2C", ",").replaceAll("%2F", "/")}`;
}

/** Changes the query without a new visit. Null removes an entry.
 * @param {View} view @param {Record<string, string | number | null>} changes */
export function remember(view, changes) {
  if (view.signal.aborted) return;
  const search = queryString({ ...Object.fromEntries(view.query), ...changes });
  view.query = new URLSearchParams(search);
  replaceEntry(history.state, (location.hash.split("?")[0] || "#/") + search);
}

/** Keeps what is too large for the address with the browser's entry for this page, where Back and a reload find it.
 * @param {View} view @param {Json} state */
export function keep(view, state) {
  if (!view.signal.aborted) replaceEntry(state, location.href);
}

/** @param {Json} state @param {string} address */
function replaceEntry(state, address) {
  try {
    history.replaceState(state, "", address);
  } catch {
    // Some browsers refuse rapid changes, as from a key held down. The next one brings the entry up to date.
  }
}

/** A whole number from the query, brought into its range.
 * @param {View} view @param {string} name @param {number} least @param {number} most */
export function numberIn(view, name, least, most = 2 ** 31 - 1) {
  return Math.max(least, Math.min(most, Math.trunc(Number(view.query.get(name))) || least));
}
