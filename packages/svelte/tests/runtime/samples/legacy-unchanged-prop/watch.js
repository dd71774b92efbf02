export const watch = () => ({ update: ([label, id]) => console.log(label, id) });
