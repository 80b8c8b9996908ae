// A PostCSS plugin that replaces the colour blue.
module.exports = ({ color = 'red' } = {}) => ({
  postcssPlugin: 'brand',
  Once(root) {
    root.walkDecls((each) => {
      if (each.value === 'blue') each.value = color;
    });
  },
});
module.exports.postcss = true;
