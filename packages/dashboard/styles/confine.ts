import postcss, { type AtRule, type ChildNode, type Root } from 'postcss';

/** Each matches any element and adds an id's weight to a selector, so that the host's selectors lose. */
const weight = (ids: number): string => ':not(#\\#)'.repeat(ids);

/** A rule outside any layer beats all layered ones, so Tailwind's layers become steps of weight instead. */
const layerWeights: Record<string, number> = { reset: 2, properties: 2, base: 3, utilities: 4 };

/** What a project draws in a slot is left to its own styles, but for the dashboard's parts that it uses. */
const outsideSlots = ':where(:not(.ambit-slot *), .ambit-part *)';

const pseudoElement = /(?<!\\)(::|:(before|after)\b)|$/;

// `--rem` is the size of the reader's own text, as `rem` would be if no host set a size on `html`.
// An icon's shapes are not reset, since their attributes count as styles and would be reverted too.
const reset = `
@property --rem { syntax: "<length>"; inherits: true; initial-value: 16px }
@layer reset {
  html { all: initial; display: block; direction: ltr; pointer-events: inherit; visibility: inherit; --rem: 1em }
  :where(:not(svg *)), ::before, ::after, ::placeholder { all: revert }
}`;

/**
 * Rewrites Tailwind's output so that it holds only within `.ambit`, which takes the place of `html`, and wins
 * there over whatever the host's stylesheets say. `@scope` would be shorter, but older browsers lack it.
 */
export function confine(css: string): string {
  const source = postcss.parse(reset + css);
  const confined = postcss.root();
  source.walkAtRules(/^(property|keyframes)$/, (rule) => void confined.append(rule));
  source.walkAtRules('layer', (layer) => {
    if (layer.nodes) confined.append(layer.params === 'theme' ? tokens(layer) : weighted(layer));
  });
  return withOwnNames(confined).toString();
}

/** With no weight at all, so that a host's `.ambit { … }` can set its own colours. */
function tokens(layer: AtRule): ChildNode[] | undefined {
  layer.walkRules((rule) => {
    rule.selector = ':where(.ambit)';
  });
  return layer.nodes;
}

function weighted(layer: AtRule): ChildNode[] | undefined {
  const ids = layerWeights[layer.params];
  if (!ids) throw new Error(`The stylesheet has a layer with no weight: ${layer.params}`);
  const root = `.ambit${weight(ids)}`;
  layer.walkRules((rule) => {
    rule.selectors = rule.selectors.map((selector) =>
      selector.startsWith('html')
        ? selector.replace('html', root)
        : `${root} ${selector.replace(pseudoElement, `${outsideSlots}$&`)}`,
    );
  });
  return layer.nodes;
}

/** Variables and animations have one namespace in a page, and a host with Tailwind has the same names. */
function withOwnNames(root: Root): Root {
  const renamed = (text: string): string => text.replace(/(?<![\w-])--(?!radix-)(?=[a-z])/g, '--ambit-');
  root.walkDecls((declaration) => {
    if (declaration.prop.startsWith('--animate-')) declaration.value = `ambit-${declaration.value}`;
    declaration.prop = renamed(declaration.prop);
    declaration.value = renamed(declaration.value.replace(/(-?[\d.]+)rem\b/g, 'calc($1 * var(--rem))'));
  });
  root.walkAtRules((rule) => {
    if (rule.name === 'property') rule.params = renamed(rule.params);
    if (rule.name === 'keyframes') rule.params = `ambit-${rule.params}`;
  });
  return root;
}
