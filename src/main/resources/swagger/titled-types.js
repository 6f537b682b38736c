// A Swagger UI plug-in. Where a field has alternatives with titles, its type reads "coin | vrf" and not
// "(object | object)".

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
  return { wrapComponents: { JSONSchema202012KeywordType: type } };
}
