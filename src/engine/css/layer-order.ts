import type { LayerPath } from './stylesheet.js';

interface Layer {
  readonly sublayers: Map<LayerPath[number], Layer>;
  rank: number;
}

/** Ranks cascade layers by first mention. https://drafts.csswg.org/css-cascade-5/#layer-ordering */
export class LayerOrder {
  private readonly top: Layer = { sublayers: new Map(), rank: 0 };

  constructor(mentions: Iterable<LayerPath>) {
    for (const path of mentions) this.find(path);
    let next = 0;
    // A layer's own rules beat those of its sublayers.
    const number = (layer: Layer): void => {
      for (const sublayer of layer.sublayers.values()) number(sublayer);
      layer.rank = next++;
    };
    number(this.top);
  }

  /** Higher wins among normal declarations. Rules outside any layer rank highest. */
  rankOf(path: LayerPath): number {
    return this.find(path).rank;
  }

  private find(path: LayerPath): Layer {
    let layer = this.top;
    for (const name of path) {
      const sublayer = layer.sublayers.get(name) ?? { sublayers: new Map(), rank: -1 };
      layer.sublayers.set(name, sublayer);
      layer = sublayer;
    }
    return layer;
  }
}

export function printLayerPath(path: LayerPath): string {
  return path.map((name) => (typeof name === 'string' ? name : '(anonymous)')).join('.');
}
