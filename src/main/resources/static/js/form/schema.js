// Reads the form's fields, defaults and help from the API's own description, so that the two cannot differ.
import { request } from "../lib/api.js";

/** @type {Json} */
let schemas;

/** @type {Promise<Json> | null} */
let description = null;

/** @param {"experiment" | "check"} kind @returns {Promise<Field[]>} */
export async function loadFields(kind) {
  description ??= request("v3/api-docs").then((response) => response.json());
  try {
    schemas = (await description).components.schemas;
  } catch (error) {
    description = null;
    throw error;
  }
  const { properties } = schemas[kind === "check" ? "CheckSpec" : "ExperimentSpec"];
  return Object.entries(properties)
    .filter(([path]) => path !== "kind")
    .map(([path, schema]) => field(path, schema));
}

/** @param {Json} schema @returns {Json} */
const resolve = (schema) => (schema?.$ref ? { ...schemas[schema.$ref.split("/").pop()], ...schema } : schema);

/** @param {Json} schema @returns {Json[]} */
const alternatives = (schema) => [schema, ...(schema.oneOf ?? schema.anyOf ?? [])].map(resolve);

/** @param {string} path @param {Json} given @returns {Field} */
function field(path, given) {
  const schema = resolve(given);
  const common = { path, help: schema.description ?? "", standard: schema["x-default"] };
  const types = alternatives(schema).filter((each) => each.properties?.type);
  if (types.length === 0) {
    const options = [...alternatives(schema), resolve(schema.items)]
      .flatMap((each) => each?.enum ?? [])
      .filter(Boolean);
    return { ...common, kind: kindOf(schema), options: schema.examples?.length > 1 ? schema.examples : options };
  }
  const entries = types.map(({ description, properties: { type, ...settings } }) => [
    type.enum[0],
    { help: description, settings: Object.entries(settings).map(([name, each]) => field(`${path}.${name}`, each)) },
  ]);
  return { ...common, kind: "choice", options: entries.map(([name]) => name), types: Object.fromEntries(entries) };
}

/** @param {Json} schema @returns {Field["kind"]} */
function kindOf(schema) {
  const types = alternatives(schema).flatMap((each) => each.type);
  if (schema.enum) return "choice";
  if (types.includes("integer") || types.includes("number")) return "number";
  if (types.includes("boolean")) return "boolean";
  if (types.includes("string")) return "text";
  const items = resolve(schema.items);
  if (items?.type === "integer") return "column";
  return items?.enum ? "choices" : items?.type === "string" ? "texts" : "json";
}
