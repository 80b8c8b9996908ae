import { ROUNDS, report } from './measure.mjs';
import { inTurns } from './turns.mjs';

const STYLED = 'styled-components';
const EMOTION = '@emotion/styled';
const entry = (tool, library, rules, more) => ({ tool, library, rules, ...more });

export async function peers() {
  const { styled, plain, cached } = await inTurns('assertions', {
    cached: entry('jest-styled-components/cache', STYLED, 2000),
    styled: entry('stylesnap', STYLED, 2000),
    plain: entry('jest-styled-components', STYLED, 2000),
  });
  // These two are close enough for noise to matter.
  const { emotion, theirs } = await inTurns(
    'assertions',
    { emotion: entry('stylesnap', EMOTION, 2000), theirs: entry('@emotion/jest', EMOTION, 2000) },
    ROUNDS * 3,
  );
  for (const [work, title, overCached, overEmotion] of [
    ['matcher', 'toHaveStyleRule', 25, 2],
    ['snapshot', 'Snapshot of 20 elements', 10, 1.5],
    ['matcherAlone', 'toHaveStyleRule, straight after each render', 25, 2],
    ['snapshotAlone', 'Snapshot, straight after each render', 10, 1.5],
    ['afterNewRule', 'toHaveStyleRule after a new rule'],
  ]) {
    console.log(`${title}, 2,000 rules in the document (ms)`);
    report('jest-styled-components / stylesnap', plain[work], styled[work]);
    report(
      'jest-styled-components with its cache / stylesnap',
      cached[work],
      styled[work],
      overCached && ['>=', overCached],
    );
    report('@emotion/jest / stylesnap', theirs[work], emotion[work], overEmotion && ['>=', overEmotion]);
  }
  console.log('Beside doing nothing about styles (ms)');
  report('toHaveStyleRule / a bare expect', styled.matcher, styled.bareExpect);
  report('snapshot / pretty-format alone', styled.snapshot, styled.bareSnapshot);
}

/** The mean is the figure, as it is what a test file pays: it includes the first call, which reads the page. */
export async function first() {
  for (const rules of [2000, 20]) {
    for (const [work, title, goal] of [
      ['snapshot', 'Snapshot of 20 elements', 1.5],
      ['matcher', 'toHaveStyleRule', 2],
    ]) {
      const contender = (tool) => ({ tool, rules, work });
      const { ours, theirs, floor } = await inTurns(
        'first-calls',
        { ours: contender('stylesnap'), theirs: contender('@emotion/jest'), floor: contender('nobody') },
        ROUNDS + 2,
      );
      console.log(`${title}, the first 100 calls of a process, ${rules} rules in the document (ms)`);
      report('@emotion/jest / stylesnap: mean', theirs.mean, ours.mean, ['>=', goal]);
      report('the same with the loading of each tool', theirs.withLoad, ours.withLoad);
      report('the first call alone', theirs.first, ours.first);
      report('mean of the other 99', theirs.later, ours.later);
      report('median', theirs.median, ours.median);
      report('@emotion/jest / no style work at all: mean', theirs.mean, floor.mean);
    }
  }
}

export async function growth() {
  for (const [library, perComponent] of [
    [EMOTION, 1],
    [STYLED, 100],
    [STYLED, 1],
  ]) {
    const sized = (rules) => entry('stylesnap', library, rules, { perComponent, isBrief: true });
    const { small, medium, large } = await inTurns('assertions', {
      small: sized(200),
      medium: sized(2000),
      large: sized(20_000),
    });
    console.log(`Growth with the number of rules, ${library}, ${perComponent} for each component (ms)`);
    for (const work of ['matcher', 'snapshot', 'bareExpect']) {
      const goal = work === 'bareExpect' ? undefined : ['<=', 1.3];
      report(`${work}: 2,000 / 200`, medium[work], small[work], goal);
      report(`${work}: 20,000 / 2,000`, large[work], medium[work], goal);
    }
  }
}

export async function roles() {
  const { without, withSetup, hookAlone } = await inTurns('roles', {
    without: { hasSheet: false },
    withSetup: { hasSheet: true, hasSetup: true },
    hookAlone: { hasSheet: true },
  });
  console.log('getByRole among 20 buttons, Jest 30 (ms)');
  report('Bootstrap imported / no sheet', withSetup.query, without.query, ['<=', 1]);
  report('the same with the hook and no setup file', hookAlone.query, without.query, ['<=', 3]);
}

export async function memory() {
  console.log('Heap after 10,000 more snapshots / before (MB)');
  const { ours, bare } = await inTurns('memory', { ours: { isBare: false }, bare: { isBare: true } }, 1);
  report('stylesnap', ours.after, ours.before);
  report('pretty-format alone', bare.after, bare.before);
}
