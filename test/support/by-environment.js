import { readFileSync } from 'node:fs';
import { BaseSequencer } from 'vitest/node';

/** Runs the files of one environment together, as Vitest starts a new worker each time that it changes. */
export class ByEnvironment extends BaseSequencer {
  async sort(files) {
    const environmentOf = ({ moduleId, project }) =>
      `${project.name} ${/^\/\/ @vitest-environment (\S+)/.exec(readFileSync(moduleId, 'utf8'))?.[1] ?? 'node'}`;
    return (await super.sort(files)).sort((a, b) => environmentOf(a).localeCompare(environmentOf(b)));
  }
}
