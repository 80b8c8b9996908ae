/** Computes a fact once for each parsed object, such as a selector or a rule. Those never change. */
export function oncePer<Key extends object, Fact>(compute: (key: Key) => Fact): (key: Key) => Fact {
  const facts = new WeakMap<Key, Fact>();
  return (key) => {
    let fact = facts.get(key);
    if (fact === undefined) {
      fact = compute(key);
      facts.set(key, fact);
    }
    return fact;
  };
}
