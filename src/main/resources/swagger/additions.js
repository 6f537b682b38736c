// Rollcall's settings and plug-ins for Swagger UI. This text is appended to the script that starts it.

/** @typedef {{React: {createElement: (...parts: unknown[]) => unknown}}} Swagger */
/** @typedef {{get: (field: "path" | "method") => string}} Route */
/** @typedef {{type?: string, enum?: string[], oneOf?: Schema[], properties?: Record<string, Schema>}} Schema */
/** @typedef {{title?: string, schema: Schema}} Keyword */

/** Compares by the place of a key in `order`, where "*" stands for all others.
 * @template T @param {string[]} order @param {(item: T) => string} key */
function inOrderOf(order, key) {
  const rank = (/** @type {T} */ item) => order.indexOf(order.includes(key(item)) ? key(item) : "*");
  return (/** @type {T} */ one, /** @type {T} */ other) => rank(one) - rank(other);
}

/** Routes come as a newcomer needs them: start work, read it, look closer, and tidy up. */
const lastSegments = "batches experiments checks check-batches {id} comparison trials {k} trace script * cancel delete";
const byLastSegment = inOrderOf(lastSegments.split(" "), (/** @type {Route} */ route) =>
  route.get("path").replace(/.*\//, ""),
);
const byMethod = inOrderOf(["post", "get", "*", "delete"], (/** @type {Route} */ route) => route.get("method"));
const readingOrder = {
  tagsSorter: inOrderOf(["Batches", "Experiments", "Trials", "Checks", "Check batches", "Bundles", "*"], String),
  /** @param {Route} one @param {Route} other */
  operationsSorter: (one, other) =>
    byLastSegment(one, other) || one.get("path").localeCompare(other.get("path")) || byMethod(one, other),
};

/** Keeps the token where the pages do, in static/js/lib/api.js, so it is entered once for both and outlives a reload. */
function sharedToken() {
  const key = "rollcall-token";
  /** @typedef {(payload: unknown) => void} Action */

  /** @param {Action} original @param {{preauthorizeApiKey: (scheme: string, value: string) => void}} system */
  const updateJsonSpec = (original, system) => (/** @type {unknown} */ description) => {
    original(description);
    const token = sessionStorage.getItem(key);
    if (token) system.preauthorizeApiKey("token", token);
  };

  /** @param {Action} original */
  const authorize = (original) => (/** @type {{token?: {value?: string}}} */ entered) => {
    if (entered.token?.value) sessionStorage.setItem(key, entered.token.value.trim());
    original(entered);
  };

  /** @param {Action} original */
  const logout = (original) => (/** @type {unknown} */ schemes) => {
    sessionStorage.removeItem(key);
    original(schemes);
  };

  return { statePlugins: { spec: { wrapActions: { updateJsonSpec } }, auth: { wrapActions: { authorize, logout } } } };
}

/** The page needs over a second for each megabyte that it lays out, so this shows the start of a long answer, and offers
 * the whole as a file. @param {Swagger} swagger */
function longAnswers({ React: { createElement } }) {
  const shownCharacters = 100_000;

  /** @param {unknown} Original */
  const responseBody = (Original) => (/** @type {{content: unknown, headers: Record<string, unknown>}} */ answer) => {
    const { content, headers } = answer;
    if (typeof content !== "string" || content.length <= 2 * shownCharacters || headers["content-disposition"]) {
      return createElement(Original, answer);
    }
    const [shown, all] = [shownCharacters, content.length].map((count) => count.toLocaleString("en"));
    const extension = String(headers["content-type"]).match(/json|\btex\b/) ?? "txt";
    const asFile = { ...headers, "content-disposition": `attachment; filename=answer.${extension}` };
    return createElement(
      "div",
      { className: "long-answer" },
      createElement("h5", null, `These are the first ${shown} of ${all} characters. The file has them all.`),
      createElement(Original, { ...answer, headers: asFile }),
      createElement(
        "div",
        { className: "highlight-code" },
        createElement("pre", { className: "microlight" }, content.slice(0, shownCharacters)),
      ),
    );
  };
  return { wrapComponents: { responseBody } };
}

/** Names a field's alternatives: its type reads "coin | vrf" and not "(object | object)", and an alternative is headed
 * "coin" and not "#0 Coin". @param {Swagger} swagger */
function titledTypes({ React: { createElement } }) {
  const className = "json-schema-2020-12__attribute json-schema-2020-12__attribute--primary";

  /** @param {Schema} schema */
  const nameOf = (schema) => schema.properties?.type?.enum?.[0] ?? (schema.enum ? "by name" : schema.type);

  /** @param {unknown} Original */
  const type = (Original) => (/** @type {Keyword} */ keyword) => {
    const names = keyword.schema?.oneOf?.map(nameOf);
    return names?.every(Boolean)
      ? createElement("strong", { className }, names.join(" | "))
      : createElement(Original, keyword);
  };

  /** @param {unknown} Original */
  const title = (Original) => (/** @type {Keyword} */ keyword) => {
    const name = /^#\d+ /.test(keyword.title ?? "") && nameOf(keyword.schema);
    return createElement(Original, name ? { ...keyword, title: String(name) } : keyword);
  };

  return { wrapComponents: { JSONSchema202012KeywordType: type, JSONSchema202012KeywordTitle: title } };
}
