import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compare, report, runNode, WORK } from './measure.mjs';

const ROOT = join(WORK, 'stylable');
const PACKAGES = { 'wix-style-react': '10.173.4', '@wix/design-system-tokens': '1.231.0' };

/** Unpacks the stylesheets of a package, without its dependencies. */
function unpack(name, version) {
  const folder = join(ROOT, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return;
  mkdirSync(folder, { recursive: true });
  const tarball = execSync(`npm pack --silent ${name}@${version}`, { cwd: folder, encoding: 'utf8' }).trim();
  execSync(`tar -xzf ${tarball} --strip-components=1 && rm ${tarball}`, { cwd: folder });
}

/** stylesnap uses the project's compiler, so the project gets the very one that @stylable/jest uses. */
function shareCompiler() {
  const link = join(ROOT, 'node_modules/@stylable/core');
  if (existsSync(link)) return;
  const peer = createRequire(import.meta.url).resolve('@stylable/jest');
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(dirname(createRequire(peer).resolve('@stylable/core/package.json')), link, 'junction');
}

export async function stylable() {
  for (const [name, version] of Object.entries(PACKAGES)) unpack(name, version);
  shareCompiler();
  const run = (tool) => () => JSON.parse(runNode(['transform-all.cjs', tool, ROOT]).stdout);
  const { ours, theirs } = await compare({ ours: run('stylesnap/transform'), theirs: run('@stylable/jest') });
  console.log(`Compiling the ${ours.files[0]} Stylable sheets of wix-style-react, no cache (s)`);
  report('@stylable/jest / stylesnap', theirs.time, ours.time);
}
