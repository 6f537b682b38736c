// The constants of protocols, as fields of the form.

export const CONSTANTS = "constants";

/** One field for each constant of these protocols. A share is typed as a number is, so that it can run over a range.
 * @param {Protocol[]} protocols @returns {Field[]} */
export function constantFields(protocols) {
  const fields = protocols.flatMap(({ name: owner, constants = {}, constantChoices = {} }) =>
    Object.entries(constants).map(([name, standard]) => {
      const options = constantChoices[name] ?? [];
      const share = typeof standard === "string" && options.length === 0;
      /** @type {Field} */
      const field = {
        path: `${CONSTANTS}.${name}`,
        kind: options.length > 0 ? "choice" : typeof standard === "boolean" ? "boolean" : "number",
        help: `A constant of \`${owner}\`${share ? ": a share, such as `7/10` or `0.7`" : ""}.`,
        standard,
        options,
      };
      return field;
    }),
  );
  return [...new Map(fields.map((field) => [field.path, field])).values()];
}

/** @param {string} path */
export const isConstant = (path) => path.startsWith(`${CONSTANTS}.`);
