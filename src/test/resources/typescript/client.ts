// What a user writes against the types that openapi-typescript makes. It is compiled, and never run.
import createClient from "openapi-fetch";
import type { components, paths } from "./rollcall.js";

type Schemas = components["schemas"];

const api = createClient<paths>();

export const requests: [Schemas["ExperimentSpec"], Schemas["BatchSpec"], Schemas["CheckSpec"], Schemas["Labels"]] = [
  { n: 5, adversary: { type: "omission" }, corruption: { type: "mobile" }, leaders: "vrf" },
  { base: { trials: 10 }, vary: { n: [3, 4], seed: { from: 1, to: 9 } } },
  { everyN: true },
  { notes: null },
];

// @ts-expect-error A request names only what this node has.
export const misspelled: Schemas["ExperimentSpec"] = { n: 5, algorithm: "comit-adopt" };

export const ofAPlugIn: Schemas["Experiment"]["spec"] = { n: 5, algorithm: "mine", adversary: { type: "mine", k: 1 } };

export async function rounds(): Promise<number[] | undefined> {
  const experiment = await api.POST("/api/v1/experiments", { body: { n: 5, seed: 1 } });
  const path = { id: experiment.data?.id ?? "", k: 1 };
  const { data } = await api.GET("/api/v1/experiments/{id}/trials/{k}/trace", { params: { path } });
  return data?.rounds.map((round) => round.round);
}

export async function means() {
  const { data } = await api.POST("/api/v1/batches", { body: { vary: { n: [3, 4] } } });
  return data?.rows?.map((row) => row.result?.latency.mean);
}

export async function verdicts() {
  const { data } = await api.POST("/api/v1/check-batches", { body: { vary: { n: [3, 4] } } });
  return data?.rows?.map((row) => row.result?.holds);
}

export async function algorithms(): Promise<string[] | undefined> {
  const { data } = await api.GET("/api/v1/experiments");
  return data?.items.map((experiment) => experiment.algorithm);
}
