export const filter = $state({ tags: [], order: 'new' });
