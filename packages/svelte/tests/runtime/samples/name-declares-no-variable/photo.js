export const photo = 'bird';
