// Builds elements. A string only ever becomes a text node or an attribute's value, never markup.

/** @param {Child} child @returns {(Node | string)[]} */
function nodes(child) {
  if (Array.isArray(child)) return child.flatMap(nodes);
  if (child == null || typeof child === "boolean") return [];
  return [child instanceof Node ? child : String(child)];
}

/** @param {Element} element @param {Attributes} attributes @param {Child[]} children */
function equip(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...nodes(children));
}

/** An HTML element, from a tag with classes such as `a.button`.
 * @param {string} selector @param {Attributes} attributes @param {Child[]} children */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  equip(element, attributes, children);
  element.classList.add(...classes);
  return element;
}

/** @param {string} tag @param {Attributes} attributes @param {Child[]} children */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  equip(element, attributes, children);
  return element;
}

/** Replaces an element's content. The focus passes to a new element with the same id.
 * @param {Element} element @param {Child[]} children */
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) ? document.activeElement?.id : null;
  element.replaceChildren(...nodes(children));
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/** A drop-down list of values, or of pairs of a value and its label.
 * @param {Attributes} attributes @param {(string | string[])[]} options @param {string} chosen
 * @param {(value: string) => unknown} choose */
export function select(attributes, options, chosen, choose) {
  return h(
    "select",
    { ...attributes, onchange: (event) => choose(event.target.value) },
    options.map((option) => {
      const [value, label] = Array.isArray(option) ? option : [option, option];
      return h("option", { value, selected: value === chosen }, label);
    }),
  );
}
