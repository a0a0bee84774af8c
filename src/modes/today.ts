/** As YYYY-MM-DD in UTC, so that the whole world has one daily course at a time. */
export const today = (): string => new Date().toISOString().slice(0, 10);
