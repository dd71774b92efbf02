export const filter = $state({ tags: [] });
