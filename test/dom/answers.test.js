import { describe } from 'vitest';
import { DOM_LIBRARIES } from '../support/pages.js';
import { testAnswers } from './answers.js';

describe.each(Object.keys(DOM_LIBRARIES))('%s', (name) =>
  testAnswers(() => DOM_LIBRARIES[name]().defaultView),
);
