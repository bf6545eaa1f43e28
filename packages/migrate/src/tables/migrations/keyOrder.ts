/** Keeps each row's entries in order in the index of keys, so that its last one is found without reading the others. */
export const KEY_ORDER = `
CREATE INDEX change_key_order_idx ON facet.change (jsonb_hash_extended(key, 0), model COLLATE "C", id);
DROP INDEX facet.change_jsonb_hash_extended_idx;
`;
