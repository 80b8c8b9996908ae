import { answerOnImport, simulatedWindow } from '../dom/answer-on-import.js';
import { answerWindow } from '../dom/answer-window.js';
import { supplyMatchMedia } from '../dom/match-media.js';
import { firstSizeOf } from '../dom/set-device.js';
import { keepInsertedRules } from '../engine/sheets/watch/inserted-rules.js';

export { setDevice } from '../dom/set-device.js';

const window = simulatedWindow();
if (window) {
  keepInsertedRules();
  answerWindow(window);
  supplyMatchMedia(window);
  firstSizeOf(window);
}
answerOnImport();
