import { LIBRARIES } from './libraries/all.js';
import type { Library, NameKind } from './libraries/library.js';
import type { Attributes, Sheet } from '../sheets/sheet.js';
import { SheetSearch } from './sheet-search.js';
import type { NameOrigin } from './source-names.js';

/** How generated names are told from hand-written ones. Each snapshot format has its own rules. */
export interface NameRules {
  readonly libraries: readonly Library[];
  /** Whether a class that the project's own source spells out is hand-written, whatever its shape. */
  readonly trustsSources: boolean;
}

export const NAME_RULES: NameRules = { libraries: LIBRARIES, trustsSources: true };

type ClassListReading = readonly [name: string, origin: NameOrigin][];

// Tests may make up names without end, and the heap must stay flat.
const MOST_REMEMBERED = 5000;
const NO_EVIDENCE: ReadonlySet<string> = new Set();

function remember<Answer>(answers: Map<string, Answer>, key: string, answer: Answer): Answer {
  if (answers.size >= MOST_REMEMBERED) answers.clear();
  answers.set(key, answer);
  return answer;
}

/** Asks each library about a name. A sheet is read once, and only when a snapshot needs it. */
export class LibraryNames {
  private readonly evidence = new Map<Library, Set<string>>();
  private readonly others = new SheetSearch();
  private readonly writers = new Map<Sheet, Library>();
  private sheetsRead = 0;
  private readonly origins = new Map<string, NameOrigin | undefined>();
  private readonly classLists = new Map<string, ClassListReading>();
  private readonly variants = new Map<NameRules, LibraryNames>();

  /** `sheets` may grow at its end. */
  constructor(
    private readonly sheets: readonly Sheet[],
    private readonly rules: NameRules = NAME_RULES,
  ) {}

  /** The same sheets, judged by other rules. */
  by(rules: NameRules): LibraryNames {
    if (rules === this.rules) return this;
    const variant = this.variants.get(rules) ?? new LibraryNames(this.sheets, rules);
    this.variants.set(rules, variant);
    return variant;
  }

  /** The library that wrote a `<style>` tag with these attributes, or this file. */
  libraryOfTag(attributes: Attributes, file: string = ''): Library | undefined {
    return this.rules.libraries.find((library) => library.owns?.(attributes, file));
  }

  libraryOf(sheet: Sheet): Library | undefined {
    this.read();
    return this.writers.get(sheet);
  }

  originOf(kind: NameKind, name: string): NameOrigin | undefined {
    this.read();
    // An id may be judged by a library's counter, which moves on.
    if (kind === 'id') return this.ask(kind, name);
    // Most look-ups are of classes. Their names are their keys, as a joined string would be hashed anew each time.
    const key = kind === 'class' ? name : `${kind} ${name}`;
    const origin = this.origins.get(key);
    return origin || this.origins.has(key) ? origin : remember(this.origins, key, this.ask(kind, name));
  }

  readClassList(classes: readonly string[]): ClassListReading {
    this.read();
    const key = classes.join(' ');
    const readBy = (library: Library): ClassListReading => [
      ...(library.readClassList?.(classes, this.evidence.get(library) ?? NO_EVIDENCE) ?? []),
    ];
    return this.classLists.get(key) ?? remember(this.classLists, key, this.rules.libraries.flatMap(readBy));
  }

  private ask(kind: NameKind, name: string): NameOrigin | undefined {
    for (const library of this.rules.libraries) {
      const origin = library.originOf(kind, name, this.evidence.get(library) ?? NO_EVIDENCE, this.others);
      if (origin && !(kind === 'class' && this.isHandWritten(name, library))) return origin;
    }
    return undefined;
  }

  /** The project's own source outweighs a shape, but not the library's sheets: people also override its classes. */
  private isHandWritten(className: string, library: Library): boolean {
    const isNeverBuilt = Boolean(library.injectsOnUse && !library.isAlsoBuilt);
    if (!this.rules.trustsSources || !this.others.isInSource(className, isNeverBuilt)) return false;
    const own = [...this.writers].flatMap(([sheet, writer]) => (writer === library ? sheet : []));
    return new SheetSearch(own).rulesNaming(className).length === 0;
  }

  private read(): void {
    const { sheets } = this;
    if (this.sheetsRead === sheets.length) return;
    this.origins.clear();
    this.classLists.clear();
    while (this.sheetsRead < sheets.length) {
      const sheet = sheets[this.sheetsRead++] as Sheet;
      const { attributes = {}, record } = sheet;
      const previous = sheets[this.sheetsRead - 2];
      // A tag may hold thousands of sheets of one rule each.
      const library =
        previous?.attributes === attributes
          ? this.writers.get(previous)
          : this.libraryOfTag(
              attributes,
              record?.file ?? attributes['data-vite-dev-id']?.replace(/\?.*/, ''),
            );
      if (!library) {
        this.others.sheets.push(sheet);
        continue;
      }
      this.writers.set(sheet, library);
      const evidence = this.evidence.get(library) ?? new Set();
      this.evidence.set(library, evidence);
      for (const item of library.evidenceOf?.(sheet, attributes) ?? []) evidence.add(item);
    }
  }
}
