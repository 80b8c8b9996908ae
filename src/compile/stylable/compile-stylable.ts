import type { CssSyntaxError } from 'postcss';
import type { Compiled, Dependencies } from '../compiled.js';
import { revealNames } from '../prototype-names.js';
import type { Project } from '../options.js';
import { isOverLimit, limitFault, StylesheetError } from '../stylesheet-error.js';
import { StylableSession } from './session.js';

const sessions = new Map<string, StylableSession>();

export function isStylable(file: string): boolean {
  return /\.st\.css$/i.test(file);
}

export function compileStylable(file: string, project: Project, dependencies: Dependencies): Compiled {
  if (!file.endsWith('.st.css'))
    throw StylesheetError.at(
      { file },
      'Stylable would take it for plain CSS. Write its extension in lower case: .st.css',
    );
  const key = JSON.stringify(project);
  const shared = sessions.get(key);
  sessions.delete(key);
  try {
    const session = shared ?? new StylableSession(project, file);
    const compiled = session.compile(file, dependencies);
    if (!compiled) return compileStylable(file, project, dependencies);
    // A session remembers an import that failed, even once the file exists, so such a session is not kept.
    if (!compiled.warnings.some((text) => text.includes('cannot resolve imported file')))
      sessions.set(key, session);
    return compiled;
  } catch (error) {
    // The session may hold an outdated text of some file, so a new one gets a try.
    if (shared) return compileStylable(file, project, dependencies);
    if (error instanceof StylesheetError) throw error;
    if (isOverLimit(error)) throw limitFault(error, file);
    const { name, message, reason, line, column, source } = error as CssSyntaxError;
    throw name === 'CssSyntaxError'
      ? StylesheetError.at({ file, line, column, source: source && revealNames(source) }, reason)
      : StylesheetError.at({ file }, `@stylable/core cannot compile it: ${message}`);
  }
}
