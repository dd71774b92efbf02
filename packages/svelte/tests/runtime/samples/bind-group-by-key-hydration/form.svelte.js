export const form = $state({ x: [], y: ['a'], size: 's', tone: 'dark' });
