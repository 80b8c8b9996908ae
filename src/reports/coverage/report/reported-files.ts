import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import { resolve } from 'node:path';
import { isFile, projectPath } from '../../../compile/project-path.js';
import type { CoverageOptions } from './options.js';

/** The files that a report is about. */
export class ReportedFiles {
  private readonly include: string[] | undefined;
  private readonly exclude: string[];
  private readonly isIncluded: (path: string) => boolean;
  private readonly isExcluded: (path: string) => boolean;

  constructor(
    private readonly root: string,
    { include, exclude = [] }: CoverageOptions,
  ) {
    const fromRoot = (glob: string): string => glob.replace(/^(!?)(?:<rootDir>|\.)\//, '$1');
    const globs = include?.map(fromRoot);
    const namesPackages = globs?.some((glob) => /^[^!]*node_modules/.test(glob));
    this.include = globs?.filter((glob) => !glob.startsWith('!'));
    this.exclude = [
      ...exclude.map(fromRoot),
      ...(globs ?? []).flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : [])),
      ...(namesPackages ? [] : ['**/node_modules/**']),
    ];
    this.isIncluded = this.include?.length ? picomatch(this.include, { dot: true }) : () => true;
    const isListed = picomatch(this.exclude, { dot: true });
    // `**` does not match the `..` of a package that is installed above the root.
    this.isExcluded = (path) => isListed(path) || (!namesPackages && path.includes('/node_modules/'));
  }

  has(file: string): boolean {
    const path = projectPath(this.root, file);
    return this.isIncluded(path) && !this.isExcluded(path) && isFile(file);
  }

  /** The stylesheets that `include` names, be they imported or not. An HTML report has stylesheets too. */
  stylesheets(): string[] {
    const ignore = [...this.exclude, '**/lcov-report/**', 'coverage/**'];
    return globSync(this.include ?? [], { cwd: this.root, ignore, expandDirectories: false })
      .filter((path) => /\.(?:css|s[ac]ss|less)$/i.test(path))
      .map((path) => resolve(this.root, path))
      .sort();
  }
}
