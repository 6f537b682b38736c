// Writes a request as a command for a POSIX shell.
import { apiUrl, token } from "../lib/api.js";
import { compactJson } from "../lib/format.js";

/** @param {string} text */
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** The token stays out of it, and the body is a here-document, which has no limit on its length.
 * @param {{route: string, body: Json}} request */
export const curl = ({ route, body }) =>
  [
    `curl ${quoted(apiUrl(`${route}?wait=60`))} \\`,
    ...(token() ? ['  -H "Authorization: Bearer $ROLLCALL_API_TOKEN" \\'] : []),
    "  --data-binary @- <<'END'",
    compactJson(body),
    "END",
  ].join("\n");
