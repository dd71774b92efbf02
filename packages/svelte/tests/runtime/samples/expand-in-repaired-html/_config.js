export default { server: false, expanded: { Answer: 0 }, html: '<span></span>' };
