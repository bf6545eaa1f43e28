/** Until when a handler gets no change, because its receiver has asked for that. It is infinity after a 410. */
export const HANDLER_PAUSE = "ALTER TABLE facet.handler ADD COLUMN paused_until timestamptz";
