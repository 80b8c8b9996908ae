import type { Dependencies } from './compiled.js';
import type { MemoryBudget } from './memory-budget.js';
import type { Project } from './options.js';

/** What the steps of compiling one imported stylesheet share. */
export interface Compilation {
  readonly project: Project;
  readonly dependencies: Dependencies;
  readonly budget: MemoryBudget;
}
