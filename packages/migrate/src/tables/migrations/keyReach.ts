/** Whether a key reaches all tenants. It is null where the key's maker was not asked, as in a project without tenants. */
export const KEY_REACH = "ALTER TABLE facet.api_key ADD COLUMN all_tenants boolean";
