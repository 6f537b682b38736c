// A Swagger UI plug-in. The page needs over a second for each megabyte that it lays out, so this shows the start of a
// long answer, and offers the whole as a file.

/** @param {{React: {createElement: (...parts: unknown[]) => unknown}}} swagger */
function longAnswers({ React: { createElement } }) {
  const shownCharacters = 100_000;

  /** @param {unknown} Original */
  const responseBody = (Original) => (/** @type {{content: unknown, headers: Record<string, unknown>}} */ answer) => {
    const { content, headers } = answer;
    if (typeof content !== "string" || content.length <= 2 * shownCharacters || headers["content-disposition"]) {
      return createElement(Original, answer);
    }
    const [shown, all] = [shownCharacters, content.length].map((count) => count.toLocaleString("en"));
    const asFile = { ...headers, "content-disposition": "attachment; filename=answer" };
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
