export const error = { text: 'none' };
