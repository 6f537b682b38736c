// What stands in place of content: loading, nothing, an error, or the request for a token.
import { keepToken, Problem, token } from "../lib/api.js";
import { h } from "../lib/dom.js";

export const loading = (text = "Loading…") => h("div.state.loading", { role: "status" }, h("span.spinner"), text);

/** @param {string} title @param {Child[]} advice */
export const empty = (title, ...advice) => h("div.state", {}, h("h2", {}, title), h("p", {}, advice));

/** The words for an error. One that is not the service's refusal is a bug here, and goes to the console too.
 * @param {unknown} error */
export function explain(error) {
  if (error instanceof Problem) return error.message;
  console.error(error);
  return `The page failed: ${error}`;
}

/** @param {unknown} error @param {() => void} retry */
export function failure(error, retry) {
  if (error instanceof Problem && error.status === 401) return tokenForm(retry);
  return h(
    "div.state.card.failure",
    { role: "alert" },
    h("h2", {}, error instanceof Problem ? error.title : "Something went wrong"),
    h("p", {}, explain(error)),
    h(
      "div.buttons",
      {},
      h("button", { onclick: retry }, "Try again"),
      h("a.button", { href: "#/" }, "Go to the archive"),
    ),
  );
}

/** @param {() => void} retry */
function tokenForm(retry) {
  /** @param {SubmitEvent & {target: HTMLFormElement}} event */
  const onsubmit = (event) => {
    event.preventDefault();
    keepToken(String(new FormData(event.target).get("token")).trim());
    retry();
  };
  return h(
    "form.state.card",
    { onsubmit },
    h("h2", {}, "This service needs a token"),
    h("p", {}, "Enter the value of ", h("code", {}, "rollcall.api-token"), ". It is kept until you close this tab."),
    token() !== null && h("p.fault", { role: "alert" }, "That token was not accepted."),
    h(
      "div.buttons",
      {},
      h("input", {
        name: "token",
        type: "password",
        "aria-label": "Token",
        autocomplete: "off",
        required: true,
        // A header cannot carry anything else.
        pattern: "[ -~]+",
        title: "A token is plain ASCII.",
      }),
      h("button.primary", {}, "Continue"),
    ),
  );
}
