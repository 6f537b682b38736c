// A Swagger UI plug-in. Where a field has alternatives with titles, its type reads "coin | vrf" and not
// "(object | object)", and an alternative is headed "coin" and not "#0 Coin".

/** @param {{React: {createElement: (...parts: unknown[]) => unknown}}} swagger */
function titledTypes({ React: { createElement } }) {
  const className = "json-schema-2020-12__attribute json-schema-2020-12__attribute--primary";

  /** @param {unknown} Original */
  const type = (Original) => (/** @type {{schema?: {oneOf?: {title?: string}[]}}} */ keyword) => {
    const titles = keyword.schema?.oneOf?.map(({ title }) => title);
    return titles?.every(Boolean)
      ? createElement("strong", { className }, titles.join(" | "))
      : createElement(Original, keyword);
  };

  /** @param {unknown} Original */
  const title = (Original) => (/** @type {{title?: string, schema?: {title?: string}}} */ keyword) => {
    const own = /^#\d+ /.test(keyword.title ?? "") && keyword.schema?.title;
    return createElement(Original, own ? { ...keyword, title: own } : keyword);
  };

  return { wrapComponents: { JSONSchema202012KeywordType: type, JSONSchema202012KeywordTitle: title } };
}
