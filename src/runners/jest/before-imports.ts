// `withStylesnap` puts this first in `setupFiles`, which run before setup. A sheet that one of them imports would
// otherwise be copied into the DOM, which parses it for nothing.
import { answerOnImport } from '../../dom/answer-on-import.js';

answerOnImport();
