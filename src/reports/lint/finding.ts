import type { LintConfig } from './config.js';

export type Rule = Exclude<keyof LintConfig, 'snapPattern' | 'allowedNames'> | 'unreadable';

/** What a rule finds in one snapshot. The line counts from 0 in its text. With none, the whole snapshot is meant. */
export interface Problem {
  readonly rule: Rule;
  readonly message: string;
  readonly line?: number;
}

export interface Finding extends Problem {
  readonly file: string;
  readonly line: number;
  readonly severity: 'error' | 'warning';
  readonly snapshot?: string;
}
