export default { options: { expandTemplates: false } };
