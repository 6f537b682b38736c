// Tells what was chosen in a spec from what the service filled in.
import { termsOf } from "./protocols.js";

/**
 * An archived spec spells out the defaults that follow from other fields, such as the number of impersonated
 * processors from n, and the constants from the protocol.
 * @param {Json} archived of an experiment or a check @param {Protocol[]} protocols
 */
export function withoutDerivedDefaults(archived, protocols) {
  const spec = structuredClone(archived);
  const { n, corruption, participation } = spec;
  const isCheck = "values" in spec;
  const { resilience, constants = {} } = protocols.find(({ name }) => name === spec.algorithm) ?? {};
  const limited = isCheck ? spec : (corruption ?? {});
  const { part, whole } = termsOf(String(limited.below ?? resilience));
  const most = spec.weaken?.includes("no-majority") ? n - 1 : Math.ceil((n * part) / whole) - 1;
  if (limited.below === resilience) delete limited.below;
  if (spec.conciliatorRounds === (corruption ? corruption.count : most) + 1) delete spec.conciliatorRounds;
  if (corruption?.count === most) delete corruption.count;
  if (participation && participation.max === n) delete participation.max;
  const needsIiab = spec.weaken?.includes("no-simulation") || spec.weaken?.includes("stolen-keys");
  if (isCheck && spec.model === (needsIiab ? "iiab" : "no-equivocation")) delete spec.model;
  for (const [name, standard] of Object.entries(constants)) {
    if (spec.constants?.[name] === standard) delete spec.constants[name];
  }
  return spec;
}
