// Each real build gives { css, names } for a project, or throws.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import ExtractCss from 'mini-css-extract-plugin';
import { build } from 'vite';
import webpack from 'webpack';

const require = createRequire(import.meta.url);

/** Vitest's form of a name, which stylesnap has under every runner. */
const scopedName = (root, file, name) =>
  `_${name}_${createHash('sha1').update(relative(root, file)).digest('hex').slice(0, 6)}`;

const resultIn = (folder) => ({
  css: existsSync(join(folder, 'main.css')) ? readFileSync(join(folder, 'main.css'), 'utf8') : '',
  names: { ...require(join(folder, 'main.cjs')).names },
});

export async function buildWithWebpack({ root, script, alias, loadPaths, localsConvention = 'asIs' }) {
  const loader = (name, options) => ({ loader: require.resolve(`${name}-loader`), options });
  const modules = {
    auto: true,
    namedExport: false,
    exportLocalsConvention: localsConvention,
    getLocalIdent: ({ resourcePath }, _, name) => scopedName(root, resourcePath, name),
  };
  const rule = (test, ...compilers) => ({
    test,
    use: [ExtractCss.loader, loader('css', { modules, importLoaders: 1 }), loader('postcss'), ...compilers],
  });
  const folder = join(root, 'out-webpack');
  const stats = await promisify(webpack)({
    mode: 'none',
    context: root,
    entry: script,
    output: { path: folder, filename: 'main.cjs', library: { type: 'commonjs2' } },
    resolve: { alias },
    plugins: [new ExtractCss()],
    module: {
      rules: [
        rule(/\.css$/),
        rule(/\.s[ac]ss$/, loader('sass', { sassOptions: { loadPaths } })),
        rule(/\.less$/, loader('less', { lessOptions: { paths: loadPaths } })),
      ],
    },
  });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  return resultIn(folder);
}

/** The settings that a Vite build and Vitest share. */
export function viteSettings({ root, alias, loadPaths, localsConvention }) {
  const sass = { loadPaths, silenceDeprecations: ['import'] };
  return {
    root,
    resolve: { alias },
    css: {
      modules: { localsConvention },
      preprocessorOptions: { scss: sass, sass, less: { paths: loadPaths } },
    },
  };
}

export async function buildWithVite(project) {
  const settings = viteSettings(project);
  settings.css.modules.generateScopedName = (name, file) => scopedName(project.root, file, name);
  const outDir = join(project.root, 'out-vite');
  const lib = { entry: project.script, formats: ['cjs'], fileName: () => 'main.cjs', cssFileName: 'main' };
  await build({
    ...settings,
    configFile: false,
    logLevel: 'silent',
    build: { outDir, lib, minify: false, cssMinify: false },
  });
  return resultIn(outDir);
}
