import { oncePer } from '../engine/css/once-per.js';
import type { SheetRecord } from '../engine/sheets/record.js';
import { openRegistry } from '../engine/sheets/registry/registry.js';
import type { Compiled } from './compiled.js';
import { hashOf } from './fingerprint.js';
import { createStylableRuntime } from './stylable/runtime.js';

const STYLABLE_FUNCTIONS = ['st', 'style', 'cssStates'];

/** User text enters a module only as a JSON string, so it can never be code, and `__proto__` is a key like any other. */
function literal(value: unknown): string {
  return `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;
}

// The modules of a project share the records of the sheets that they import.
const textOf = oncePer((record: SheetRecord) => JSON.stringify(JSON.stringify(record)));
const hashOfRecord = oncePer((record: SheetRecord) => hashOf(textOf(record)));

/** Changes whenever the module's code does. */
export function moduleKey({ records, exports }: Compiled, format: 'cjs' | 'esm'): string {
  return hashOf(
    moduleCode({ records: [], exports, warnings: [] }, format) + records.map(hashOfRecord).join(),
  );
}

/** Code that registers and injects sheets. `exported` is an expression for the last sheet's exports. */
function registrationCode(records: readonly SheetRecord[], exported: string): string {
  // A function of its own, so that V8 skips its body where setup or an earlier sheet has opened the registry.
  const open = `const open = ${openRegistry.toString()};`;
  return `${open}\n(globalThis[Symbol.for('stylesnap.registry')] ?? open()).load(${exported}, [${records.map(textOf).join(',\n')}]);`;
}

/** The JavaScript module that stands for a stylesheet. */
export function moduleCode({ records, exports }: Compiled, format: 'cjs' | 'esm'): string {
  const isStylable = exports.kind === 'stylable';
  const lines = [`const values = ${literal(exports.values)};`];
  if (isStylable) {
    lines.push(
      `values.namespace = ${JSON.stringify(exports.namespace)};`,
      `Object.assign(values, (${createStylableRuntime.toString()})(values.namespace));`,
      'values.style = values.st;',
    );
  }
  lines.push(registrationCode(records, isStylable ? 'values.classes' : 'values'));

  const names = [...Object.keys(exports.values), ...(isStylable ? ['namespace', ...STYLABLE_FUNCTIONS] : [])]
    .filter((name) => name !== 'default' && name !== '__esModule')
    .map((name) => JSON.stringify(name));
  if (format === 'esm') {
    lines.push(
      ...names.map(
        (name, index) => `const value${index} = values[${name}];\nexport { value${index} as ${name} };`,
      ),
    );
    if (!isStylable) lines.push('export default values;');
  } else {
    lines.push(
      'for (const name of Object.keys(values)) {',
      "  if (name !== 'default' && name !== '__esModule') Object.defineProperty(exports, name, { value: values[name], enumerable: true, writable: true, configurable: true });",
      '}',
      "Object.defineProperty(exports, '__esModule', { value: true });",
      isStylable ? '' : "Object.defineProperty(exports, 'default', { value: values });",
      // Never run: it shows the names to the lexer that lets an ES module import from CommonJS.
      `if (false) { ${names.map((name) => `exports[${name}] = 0;`).join(' ')} }`,
    );
  }
  return `${lines.join('\n')}\n`;
}
