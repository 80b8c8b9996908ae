// Small projects. The first file is the one that is imported. `settings` are given to each tool in its own words.
// `only` names the one build that takes an input, where webpack and Vite disagree. `fails` is for one that all refuse.
const ink = (color, name = 'a') => `.${name} { color: ${color} }`;
const kit = (files, manifest = {}, name = 'kit') =>
  Object.fromEntries(
    Object.entries({ 'package.json': JSON.stringify({ name, version: '1.0.0', ...manifest }), ...files }).map(
      ([path, text]) => [`node_modules/${name}/${path}`, text],
    ),
  );

const ODD_NAMES = [
  'Card__title',
  'btn--XL',
  'col-2xl',
  'IS_OPEN',
  '_lead',
  'is-URLText',
  'größe-änder',
  'a1b',
]
  .map((name) => ink('red', name))
  .join('\n');

const CSS = {
  'a relative import': {
    files: { 'a.css': '@import "b.css"; @import url(./c.css);', 'b.css': ink('red'), 'c.css': ink('tan') },
  },
  'no extension': { files: { 'a.css': '@import "./b";', 'b.css': ink('red') } },
  'another extension': { files: { 'a.css': '@import "./b.pcss";', 'b.pcss': ink('red') } },
  'a query': { files: { 'a.css': '@import "./b.css?v=2";', 'b.css': ink('red') }, only: 'webpack' },
  'a fragment': { files: { 'a.css': '@import "./b.css#top";', 'b.css': ink('red') }, only: 'webpack' },
  'an escaped space': {
    files: {
      'a.css': '@import "./b%20c.css"; @import url(d\\ e.css);',
      'b c.css': ink('red'),
      'd e.css': ink('tan'),
    },
    only: 'webpack',
  },
  'a path from the root': { files: { 'src/a.css': '@import "/look/b.css";', 'look/b.css': ink('red') } },
  'a public file': { files: { 'a.css': '@import "/b.css";', 'public/b.css': ink('red') }, only: 'vite' },
  URLs: {
    files: {
      'a.css': `@import url(https://fonts.invalid/css2?family=A); @import "//fonts.invalid/b.css"; ${ink('red')}`,
    },
  },
  webpackIgnore: {
    files: { 'a.css': `/* webpackIgnore: true */ @import "./served.css"; ${ink('red')}` },
    only: 'webpack',
  },
  'a layer': { files: { 'a.css': '@import "b.css" layer(x);', 'b.css': ink('red') } },
  'a media query': { files: { 'a.css': '@import "b.css" print;', 'b.css': ink('red') } },
  'a style field': {
    files: {
      'a.css': '@import "kit";',
      ...kit({ 'k.css': ink('red'), 'i.js': '' }, { main: 'i.js', style: 'k.css' }),
    },
  },
  'a style condition': {
    files: {
      'a.css': '@import "kit/theme";',
      ...kit(
        { 'k.css': ink('red'), 'i.js': '' },
        { exports: { './theme': { style: './k.css', default: './i.js' } } },
      ),
    },
  },
  'a file before a package': {
    files: { 'a.css': '@import "kit/b.css";', 'kit/b.css': ink('red'), ...kit({ 'b.css': ink('tan') }) },
  },
  'a tilde': {
    files: { 'a.css': '@import "~kit/b.css";', ...kit({ 'b.css': ink('red') }) },
    only: 'webpack',
  },
  'a tilde beside a folder of that name': {
    files: { 'a.css': '@import "~kit/b.css";', 'kit/b.css': ink('red'), ...kit({ 'b.css': ink('tan') }) },
    only: 'webpack',
  },
  'an alias': {
    files: { 'a.css': '@import "@/b.css";', 'src/b.css': ink('red') },
    settings: { alias: { '@': 'src' } },
  },
  'a missing file': { files: { 'a.css': '@import "./gone.css";' }, fails: true },
};

const SASS = {
  'a partial before CSS': {
    files: { 'a.scss': '@use "b";', '_b.scss': ink('red'), 'b.css': ink('tan') },
    only: 'webpack',
  },
  'a file before a folder': {
    files: { 'a.scss': '@use "b";', '_b.scss': ink('red'), 'b/_index.scss': ink('tan') },
    only: 'webpack',
  },
  'an import-only file': {
    files: { 'a.scss': '@import "b";', '_b.import.scss': ink('red'), '_b.scss': ink('tan') },
    only: 'webpack',
  },
  'no import-only file for @use': {
    files: { 'a.scss': '@use "b";', '_b.import.scss': ink('red'), '_b.scss': ink('tan') },
  },
  'a dot in a name': { files: { 'a.scss': '@use "b.theme" as b;', '_b.theme.scss': ink('red') } },
  'a space in a name': { files: { 'a.scss': '@use "b c" as b;', '_b c.scss': ink('red') } },
  'two files of one name': {
    files: { 'a.scss': '@use "b";', '_b.scss': ink('red'), 'b.scss': ink('tan') },
    fails: true,
    only: 'webpack',
  },
  'the indented syntax': { files: { 'a.sass': '@use "b"\n.c\n  top: 0', '_b.sass': '.a\n  color: red' } },
  'a CSS import': {
    files: { 'a.scss': '@import "./b.css"; @import url(https://fonts.invalid/a);', 'b.css': ink('red') },
  },
  "a package's partial before its CSS": {
    files: { 'a.scss': '$c: red; @import "kit/b";', ...kit({ '_b.scss': ink('$c'), 'b.css': ink('tan') }) },
    only: 'webpack',
  },
  "a package's partial before its folder": {
    files: { 'a.scss': '@use "kit/b";', ...kit({ '_b.scss': ink('red'), 'b/_index.scss': ink('tan') }) },
    only: 'webpack',
  },
  "a package's import-only file": {
    files: { 'a.scss': '@import "kit/b";', ...kit({ '_b.import.scss': ink('red'), '_b.scss': ink('tan') }) },
    only: 'webpack',
  },
  "a package's index": {
    files: {
      'a.scss': '@use "@org/kit";',
      ...kit({ '_index.scss': ink('red'), 'index.js': '' }, { main: 'index.js' }, '@org/kit'),
    },
    only: 'webpack',
  },
  'a sass field': {
    files: {
      'a.scss': '@use "kit";',
      ...kit({ 'k.scss': ink('red'), 'k.css': ink('tan') }, { style: 'k.css', sass: 'k.scss' }),
    },
  },
  'an exports pattern': {
    files: {
      'a.scss': '@use "kit/b";',
      ...kit({ 'scss/_b.scss': ink('red') }, { exports: { './*': { sass: './scss/_*.scss' } } }),
    },
  },
  "a package's own dependency": {
    files: {
      'a.scss': '@use "kit/b";',
      ...kit({
        'b.scss': '@use "base/c";',
        'node_modules/base/package.json': '{}',
        'node_modules/base/c.scss': ink('red'),
      }),
      ...kit({ 'c.scss': ink('tan') }, {}, 'base'),
    },
  },
  'pkg:': {
    files: {
      'a.scss': '@use "pkg:kit";',
      ...kit({ 'k.scss': ink('red') }, { exports: { sass: './k.scss' } }),
    },
    only: 'webpack',
  },
  'an alias to a folder': {
    files: {
      'a.scss': '@use "@look" as l; @use "@look/b";',
      'look/_index.scss': ink('red'),
      'look/_b.scss': ink('tan'),
      'look/b.css': ink('plum'),
    },
    settings: { alias: { '@look': 'look' } },
    only: 'webpack',
  },
  'an alias': {
    files: { 'a.scss': '@use "@/b";', 'src/_b.scss': ink('red') },
    settings: { alias: { '@': 'src' } },
  },
  'a load path': {
    files: { 'a.scss': '@use "b";', 'look/_b.scss': ink('red') },
    settings: { loadPaths: ['look'] },
  },
  'a package before a load path': {
    files: { 'a.scss': '@use "kit/b";', 'look/kit/_b.scss': ink('tan'), ...kit({ '_b.scss': ink('red') }) },
    settings: { loadPaths: ['look'] },
  },
  'load-css': {
    files: {
      'a.scss': '@use "sass:meta"; .b { @include meta.load-css("kit/b") }',
      ...kit({ '_b.scss': ink('red') }),
    },
  },
};

const LESS = {
  'another extension': {
    files: { 'a.less': `@import "site.variables"; ${ink('@c')}`, 'site.variables': '@c: red;' },
  },
  'CSS beside a partial': {
    files: {
      'a.less': '@import "sub/b";',
      'sub/b.less': '@import "./c.css"; @import url(d.css);',
      'sub/c.css': ink('red'),
      'sub/d.css': ink('plum'),
      'c.css': ink('tan'),
      'd.css': ink('tan'),
    },
    only: 'webpack',
  },
  'import options': {
    files: {
      'a.less':
        '@import (optional) "gone"; @import (less) "b.css"; @import (inline) "c.css"; @import (reference) "d"; .e { .d(); }',
      'b.css': ink('red'),
      'c.css': ink('tan'),
      'd.less': ink('plum', 'd'),
    },
  },
  'a variable in a path': {
    files: { 'a.less': '@t: dark; @import "themes/@{t}";', 'themes/dark.less': ink('red') },
  },
  'a load path before a package': {
    files: { 'a.less': '@import "kit/b";', 'look/kit/b.less': ink('red'), ...kit({ 'b.less': ink('tan') }) },
    settings: { loadPaths: ['look'] },
    only: 'webpack',
  },
  'a load path': {
    files: { 'a.less': '@import "b";', 'look/b.less': ink('red') },
    settings: { loadPaths: ['look'] },
  },
  'a package': {
    files: { 'a.less': '@import "kit/b";', ...kit({ 'b.less': '@import "c";', 'c.less': ink('red') }) },
  },
  'a less field': {
    files: {
      'a.less': '@import "kit";',
      ...kit({ 'k.less': ink('red'), 'i.js': '' }, { main: 'i.js', less: 'k.less' }),
    },
  },
  'a tilde': { files: { 'a.less': '@import "~kit/b";', ...kit({ 'b.less': ink('red') }) }, only: 'webpack' },
  'an alias': {
    files: { 'a.less': '@import "@/b";', 'src/b.less': ink('red') },
    settings: { alias: { '@': 'src' } },
  },
  'image-width': {
    files: {
      'a.less': '.a { width: image-width("x.svg") }',
      'x.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="20"></svg>',
    },
  },
  'a plugin': {
    files: {
      'a.less': `@plugin "./ink"; ${ink('ink()')}`,
      'ink.js': "module.exports = { install: (less, _, functions) => functions.add('ink', () => 'red') };",
    },
    only: 'webpack',
  },
};

const MODULES = {
  'classes, ids and keyframes': {
    files: { 'a.module.css': '.a #b :global(.c) { animation: d 1s } @keyframes d { to { top: 0 } }' },
  },
  'composes and @value': {
    files: {
      'a.module.css':
        '@value gap from "./b.module.css"; .c { top: 0 } .a { composes: c; composes: b from "./b.module.css"; composes: g from global; top: gap }',
      'b.module.css': `@value gap: 2px; ${ink('red', 'b')}`,
    },
  },
  'composes from a package': {
    files: {
      'a.module.css': '.a { composes: b from "kit/b.module.css"; top: 0 }',
      ...kit({ 'b.module.css': ink('red', 'b') }),
    },
  },
  ':export from Sass': {
    files: {
      'a.module.scss': '$g: 2px; :export { gap: $g * 2 } .a { &-b { top: 0 } :global .c { top: $g } }',
    },
  },
  Less: { files: { 'a.module.less': '.a { &-b { top: 0 } :global(.c) { top: 1px } }' } },
  ...Object.fromEntries(
    ['camelCase', 'camelCaseOnly', 'dashes', 'dashesOnly'].flatMap((localsConvention) => [
      [
        localsConvention,
        { files: { 'a.module.css': ink('red', 'Card__big-title') }, settings: { localsConvention } },
      ],
      [
        `${localsConvention} of odd names`,
        { files: { 'a.module.css': ODD_NAMES }, settings: { localsConvention }, only: 'webpack' },
      ],
    ]),
  ),
};

// ./brand is installed beside postcss-loader, which looks for plugins from there.
const withConfig = (name, config, more) => ({ files: { 'src/a.css': ink('blue'), [name]: config }, ...more });
const plugins = (list, more) =>
  withConfig('postcss.config.mjs', `export default { plugins: ${list} };`, more);

const POSTCSS = {
  'a table of names': plugins("{ brand: { color: 'tan' }, absent: false }"),
  'an array of names': plugins("['brand']", { only: 'webpack' }),
  'names with settings': plugins("[['brand', { color: 'tan' }], null]", { only: 'webpack' }),
  'tables in an array': plugins("[{ brand: { color: 'tan' } }]", { only: 'webpack' }),
  'a field of package.json': withConfig('package.json', '{ "postcss": { "plugins": { "brand": {} } } }'),
  'an rc file': withConfig('.postcssrc', '{ "plugins": { "brand": {} } }'),
  'a .config folder': withConfig('.config/postcssrc.cjs', "exports.plugins = [require('brand')];", {
    only: 'webpack',
  }),
  'a function of the file': withConfig(
    'postcss.config.cjs',
    "module.exports = ({ file }) => ({ plugins: { brand: { color: require('path').basename(file) } } });",
    { only: 'webpack' },
  ),
  'the nearest config': {
    files: {
      'src/a.css': `@import "../b.css"; ${ink('blue')}`,
      'b.css': ink('blue', 'b'),
      'src/.postcssrc.json': '{ "plugins": { "brand": { "color": "tan" } } }',
      '.postcssrc.json': '{ "plugins": { "brand": {} } }',
    },
    only: 'webpack',
  },
  'the root of a workspace': {
    files: {
      'packages/ui/a.css': ink('blue'),
      'packages/ui/package.json': '{}',
      'package.json': '{ "workspaces": ["packages/*"] }',
      '.postcssrc.json': '{ "plugins": { "brand": {} } }',
    },
    root: 'packages/ui',
  },
  "not a package's own config": {
    files: {
      'a.css': '@import "kit/b.css";',
      '.postcssrc.json': '{ "plugins": { "brand": {} } }',
      ...kit({ 'b.css': ink('blue'), '.postcssrc.json': '{ "plugins": { "absent": {} } }' }),
    },
    only: 'vite',
  },
  'after Sass': {
    files: { 'a.module.scss': `$c: blue; ${ink('$c')}`, '.postcssrc.json': '{ "plugins": { "brand": {} } }' },
  },
  'a missing plugin': plugins('{ absent: {} }', { fails: true, only: 'webpack' }),
};

export const INPUTS = Object.entries({
  CSS,
  Sass: SASS,
  Less: LESS,
  Modules: MODULES,
  PostCSS: POSTCSS,
}).flatMap(([group, inputs]) =>
  Object.entries(inputs).map(([name, input]) => ({ name: `${group}: ${name}`, ...input })),
);
