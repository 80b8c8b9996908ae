import { expect, test } from 'vitest';
import { print } from '../../../src/index.ts';
import { project } from '../../support/project.js';

const STYLABLE = {
  'theme.st.css': '.flat { --brand: teal } .glyph {}',
  'button.st.css': `@st-import Theme, [flat, --brand] from './theme.st.css';
    :vars { accent: var(--brand); sizes: st-map(small var(--gap), steps st-array(1px, 2px)) }
    .root { -st-states: busy, size(enum(s, l)) s, tag(string(minLength(2))), open("[open]"); --gap: 1px }
    .label { -st-extends: flat; container-name: box }
    .icon { -st-extends: Theme }
    .old { -st-global: ".legacy" }
    @custom-selector :--content .label, .icon;
    @property st-global(--page);
    @keyframes spin {}
    @layer base;`,
};

test('a Stylable sheet prints its interface', () => {
  expect(project(STYLABLE).load('button.st.css')).toMatchInlineSnapshot(`
    Stylesheet {
      classes:
        icon
          ::flat
          ::glyph
        label = label + flat from theme.st.css
        old = :global(legacy)
        root
          :busy
          :open = [open]
          :size(enum(s, l)) default s
          :tag(string(minLength(2)))
          ::content
          ::icon
          ::label
          ::old
      custom properties:
        --gap
        --page (global)
      variables:
        accent: var(--brand from theme.st.css)
        sizes:
          small: var(--gap)
          steps:
            [0]: 1px
            [1]: 2px
      keyframes:
        spin
      layers:
        base
      containers:
        box
    }
  `);
});

test('a new package version changes the hashes, and not the snapshot', () => {
  const [one, other] = ['1.0.0', '2.0.0'].map((version) => {
    const sheet = project({ ...STYLABLE, 'package.json': JSON.stringify({ name: 'kit', version }) }).load(
      'button.st.css',
    );
    return { namespace: sheet.namespace, text: print(sheet) };
  });
  expect(one.namespace).not.toBe(other.namespace);
  expect(one.text).toBe(other.text);
});

test('a CSS Module prints its interface', () => {
  const { load } = project({
    'base.module.css': '.box { --hidden: 1 }',
    'card.module.css': `@value gap: 4px;
      @layer base, theme.dark;
      .card { composes: box from './base.module.css'; composes: raw from global; --pad: gap; container: card / size }
      .spin { animation: spin 1s, fade 1s; container-name: none }
      @keyframes spin {}
      @keyframes fade {}`,
  });
  expect(load('card.module.css').default).toMatchInlineSnapshot(`
    Stylesheet {
      classes:
        card = card + box from base.module.css + :global(raw)
        spin
      custom properties:
        --pad
      variables:
        gap: 4px
      keyframes:
        fade
        spin
      layers:
        base
        theme.dark
      containers:
        card
    }
  `);
});

test('an object that only holds a class map is printed whole', () => {
  const { classes } = project({ 'a.st.css': '' }).load('a.st.css');
  expect({ classes, size: 2 }).toMatchInlineSnapshot(`
    {
      "classes": Stylesheet {
        classes:
          root
      },
      "size": 2,
    }
  `);
});

test('a plain sheet lists the classes that it styles', () => {
  const css = '.b:not(.a) [href$=".pdf"], .w-1\\/2 { & .c { top: 0 } } @keyframes k { 0.5% { top: 0 } }';
  expect(project({ 'plain.css': css }).load('plain.css')).toMatchInlineSnapshot(`
    Stylesheet {
      classes:
        a
        b
        c
        w-1/2
      keyframes:
        k
    }
  `);
});
