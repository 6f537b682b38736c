-- Version 0.1.0 stored an idempotency key as it was sent, quotes and all. Each such key is now stored bare as well. The
-- row with the quotes stays, since a later version may have stored it for a key that has quotes of its own.
-- No header holds CHR(1) or CHR(2), so they can stand in for an escaped backslash and an escaped quote.

INSERT INTO submission (kind, idempotency_key, request_hash, target_id)
SELECT kind, bare, request_hash, target_id
FROM (
    SELECT kind, request_hash, target_id, inside, REPLACE(REPLACE(inside, CHR(1), '\'), CHR(2), '"') AS bare
    FROM (
        SELECT kind, request_hash, target_id, REPLACE(REPLACE(
            SUBSTRING(LEFT(idempotency_key, LENGTH(idempotency_key) - 1), 2), '\\', CHR(1)), '\"', CHR(2)) AS inside
        FROM submission WHERE idempotency_key LIKE '"_%"'
    ) AS quoted
) AS unquoted
WHERE POSITION('"' IN inside) = 0 AND POSITION('\' IN inside) = 0
    AND NOT EXISTS (SELECT 1 FROM submission AS s WHERE s.kind = unquoted.kind AND s.idempotency_key = unquoted.bare);
