export const filter = { tags: [] };
