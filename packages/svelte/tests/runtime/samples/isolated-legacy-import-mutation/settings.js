export const settings = { size: 1 };
