// The evaluation rule of docs/merged-format.md.
class BadFacts extends Error {
  constructor(names, message) {
    super(message);
    this.names = names;
  }
}

class KnownAtoms {
  constructor(atoms) {
    this.bySlot = new Map();
    atoms.forEach(atom => this.add(atom));
  }

  add(atom) {
    this.bySlot.set(atom.slot, [...this.on(atom.slot), atom]);
  }

  on(slot) {
    return this.bySlot.get(slot) ?? [];
  }

  holds(condition) {
    return this.on(condition.slot).some(({value}) => condition.isMetBy(value));
  }

  excludes(condition) {
    const {slot, written} = condition;
    const barred = slot.groups
      .filter(({member, others}) => others.some(other => other !== member && this.holds(other)))
      .map(({member}) => member);
    const [first, ...rest] = this.on(slot);
    if (!first) return barred.length > 0 && !slot.condition({allOf: [written, {not: barred.map(member => member.written)}]}).isPossible();
    return rest.some(atom => atom.value !== first.value) || !condition.isMetBy(first.value) || barred.some(member => member.isMetBy(first.value));
  }

  holdsAll(conditions) {
    return conditions.every(condition => this.holds(condition));
  }

  rulesOut(conditions) {
    return conditions.some(condition => this.excludes(condition));
  }

  // The atoms that exclude a known value of the slot.
  against(slot) {
    const near = new Set([slot, ...slot.groups.flatMap(({others}) => others.map(other => other.slot))]);
    return [...near].flatMap(other => this.on(other)).filter(other => this.on(slot).some(atom => exclude(atom, other)));
  }
}

// Takes the texts that are given for an attribute: one value, or the members of a set.
function atomsOf(attribute, texts) {
  if (attribute.isSet) {
    const others = texts.filter(text => !attribute.members.has(text));
    if (others.length > 0 && !attribute.isOpen) throw new BadFacts([attribute.name], `${attribute.name} has no member “${others[0]}”.`);
    return attribute.slots().map(slot => slot === attribute.slot
      ? {slot, value: Number(others.length > 0), text: others.join(", ")}
      : {slot, value: Number(texts.includes(slot.member))});
  }
  const {slot, name} = attribute;
  const value = texts.length === 1 ? slot.valueOf(texts[0]) : undefined;
  if (value === undefined || !slot.condition({}).isMetBy(value)) {
    throw new BadFacts([name], `${name} cannot be “${texts.join(", ")}”: it takes ${kindOf(slot)}.`);
  }
  return [{slot, value, text: texts[0]}];
}

function fallbackOf(attribute) {
  if (attribute.slot.optional) return [{slot: attribute.slot, value: ABSENT, text: "absent"}];
  return attribute.default ? atomsOf(attribute, attribute.default) : [];
}

function kindOf({type, values, min, max, within}) {
  const kind = ORDERED_TYPES[type]?.name ?? (type === "text" ? "one text" : `one of ${values.join(", ")}`);
  return [kind, min && `from ${min}`, max && `up to ${max}`, within && `within ${within.join(", ")}`].filter(Boolean).join(" ");
}

class Evaluation {
  // Takes a map from names to lists of texts.
  constructor(policy, facts) {
    const given = [...facts].flatMap(([name, texts]) => {
      if (!policy.attributes.has(name)) throw new BadFacts([], `This policy has no attribute “${name}”.`);
      return atomsOf(policy.attributes.get(name), texts);
    });
    given.push(...[...policy.attributes.values()].filter(({name}) => !facts.has(name)).flatMap(fallbackOf));
    const known = new KnownAtoms(given);
    for (const {slot} of given) {
      const [other] = known.against(slot);
      if (other) throw new BadFacts([slot.name, other.slot.name], `The facts about ${slot.name} and ${other.slot.name} exclude each other.`);
    }
    this.policy = policy;
    this.rules = policy.rules.filter(rule => rule.item || !facts.has(rule.slot.name));
    this.known = this.chain(given, this.rules);
    this.disputed = new Set([...this.known.bySlot.keys()].filter(slot => this.known.against(slot).length > 0));
    this.sound = this.disputed.size === 0 ? this.known : this.chain(given, this.rules.filter(rule => !this.disputed.has(rule.slot)));
    this.bySlot = new Map();
    this.rules.forEach(rule => this.bySlot.has(rule.slot) ? this.bySlot.get(rule.slot).push(rule) : this.bySlot.set(rule.slot, [rule]));
  }

  // A rule has a slot and a value, so one that fires is itself the atom that it adds.
  chain(given, rules) {
    const known = new KnownAtoms(given);
    const unfired = new Set(rules);
    for (let before; before !== unfired.size;) {
      before = unfired.size;
      for (const rule of unfired) {
        if (known.holdsAll(rule.when) && this.policy.entriesOf(rule).every(entry => known.rulesOut(entry.when))) {
          known.add(rule);
          unfired.delete(rule);
        }
      }
    }
    return known;
  }

  outcome(attribute) {
    const slots = attribute.slots();
    const atoms = slots.flatMap(slot => this.known.on(slot));
    const lacks = (known, slot) => known.on(slot).length === 0;
    const status = slots.some(slot => this.disputed.has(slot) || lacks(this.sound, slot) !== lacks(this.known, slot)) ? "contradictory"
      : slots.some(slot => lacks(this.known, slot)) ? "undecided" : "decided";
    return {
      status,
      value: status !== "decided" ? undefined
        : attribute.isSet ? slots.map(slot => this.known.on(slot)[0]).filter(({value}) => value === 1).map(({slot, text}) => slot.member ?? text)
        : atoms[0].text,
      atoms: [...new Set([...atoms, ...slots.flatMap(slot => this.known.against(slot))])].filter(atom => atom.item || !atom.when),
      isDisputed: slots.some(slot => this.disputed.has(slot)),
      gaveWay: slots.flatMap(slot => this.gaveWay(slot)),
      missing: status === "undecided" ? this.missingFor(slots) : [],
      certain: status === "undecided" && attribute.isSet ? slots.filter(slot => this.known.on(slot)[0]?.value === 1).map(slot => slot.member) : [],
    };
  }

  // The rules whose conditions hold and that did not fire, each with the ids of the exceptions that hold.
  gaveWay(slot) {
    const fired = new Set(this.known.on(slot).map(atom => atom.item?.id));
    return (this.bySlot.get(slot) ?? [])
      .filter(rule => rule.item && !fired.has(rule.item.id) && this.known.holdsAll(rule.when))
      .map(rule => ({rule, to: this.policy.entriesOf(rule).filter(entry => this.known.holdsAll(entry.when)).map(entry => entry.by)}))
      .filter(({to}) => to.length > 0);
  }

  // The inputs that are not given, and that rules which may yet fire wait for.
  missingFor(slots) {
    const needed = new Set(slots);
    for (const slot of needed) {
      for (const rule of this.known.on(slot).length > 0 ? [] : this.bySlot.get(slot) ?? []) {
        const open = this.known.rulesOut(rule.when) ? undefined : this.policy.entriesOf(rule).filter(entry => !this.known.rulesOut(entry.when));
        if (open && !open.some(entry => this.known.holdsAll(entry.when))) {
          [rule, ...open].forEach(({when}) => when.forEach(condition => needed.add(condition.slot)));
        }
      }
    }
    const names = new Set([...needed].filter(slot => this.known.on(slot).length === 0).map(slot => slot.name));
    this.policy.decisions.forEach(decision => names.delete(decision.name));
    return [...names].sort();
  }
}
