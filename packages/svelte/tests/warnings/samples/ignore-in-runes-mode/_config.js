export default { options: { runes: true } };
