// From format 2 of a merged policy to plain rules, in the four steps of docs/merged-format.md.
// An alternative is a list of conditions on different slots, which must all hold.
const either = parts => parts.flat();
const together = parts => parts.reduce((all, part) => all.flatMap(one => part.flatMap(other => joined(one, other))), [[]]);

// Gives no alternative if no value meets both.
function joined(one, other) {
  const bySlot = new Map(one.map(condition => [condition.slot, condition]));
  for (const condition of other) {
    const earlier = bySlot.get(condition.slot);
    const both = earlier && earlier !== condition ? condition.slot.condition({allOf: [earlier.written, condition.written]}) : condition;
    if (!both.isPossible()) return [];
    bySlot.set(condition.slot, both);
  }
  return [[...bySlot.values()]];
}

const textsIn = written => typeof written === "object" ? Object.values(written).flatMap(textsIn) : [written];

class Attribute {
  constructor(name, declared) {
    const keys = declared === "boolean" ? {type: declared} : Array.isArray(declared) ? {values: declared} : declared;
    this.name = name;
    this.isSet = keys.type === "set";
    this.isOpen = this.isSet && !keys.values;
    this.default = keys.default === undefined ? undefined : [keys.default].flat().map(String);
    this.members = new Map();
    // For a set that lists no values, this one stands for every member that the policy does not name.
    this.slot = new Slot(name, this.isSet ? {type: "boolean"} : keys);
    if (this.isSet) keys.values?.forEach(member => this.member(member));
  }

  member(name) {
    if (!this.members.has(name)) this.members.set(name, new Slot(this.name, {type: "boolean"}, name));
    return this.members.get(name);
  }

  memberInCondition(written) {
    return this.member(this.isOpen ? written.replaceAll("\\*", "*") : written);
  }

  slots() {
    return [...this.members.values(), ...(this.isSet && !this.isOpen ? [] : [this.slot])];
  }

  alternatives(written, holds) {
    if (!this.isSet) return [[this.slot.condition(holds ? written : {not: written})]];
    const [all, any] = holds ? [together, either] : [either, together];
    const are = (slots, present) => slots.map(slot => [[slot.condition(present === holds)]]);
    if (Array.isArray(written)) return any(written.map(part => this.alternatives(part, holds)));
    return all(Object.entries(typeof written === "object" ? written : {has: written}).map(([key, operand]) => {
      if (key === "not") return this.alternatives(operand, !holds);
      if (key === "allOf") return all(operand.map(part => this.alternatives(part, holds)));
      const named = textsIn(operand).map(member => this.memberInCondition(member));
      if (key === "only") return all(are(this.slots().filter(slot => !named.includes(slot)), false));
      return key === "hasAny" ? any(are(named, true)) : all(are(named, key === "has"));
    }));
  }
}

class PlainRules {
  constructor(json) {
    // Numbers are read as text, so that no digit is lost.
    const file = JSON.parse(json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.]*/g, token => token[0] === '"' ? token : `"${token}"`));
    this.attributes = new Map(Object.entries(file.attributes).map(([name, declared]) => [name, new Attribute(name, declared)]));
    this.descriptions = new Map(Object.entries(file.descriptions ?? {}));
    const items = [...file.rules, ...file.dropped];
    const conclusions = items.map(item => this.conclusionOf(item));
    this.findMembers([file.exclusive, items.flatMap(item => [item, ...item.unless ?? []]).map(({when, except = []}) => [when, except])]);
    for (const written of file.exclusive) {
      const group = Object.entries(written).map(([name, condition]) => this.attributes.get(name).alternatives(condition, true)[0][0]);
      group.forEach(member => member.slot.groups.push({member, others: group}));
    }
    const all = items.flatMap((item, number) => {
      const entries = (item.unless ?? []).flatMap(entry => this.alternativesOf(entry).map(when => ({when, by: entry.by})));
      return this.alternativesOf(item).map(when => ({item, when, entries, ...conclusions[number]}));
    });
    const concluded = new Set(conclusions.map(({slot}) => slot.name));
    this.decisions = [...this.attributes.values()].filter(attribute => concluded.has(attribute.name));
    this.inForce = all.filter(({item}) => !item.reason || item.reason === "redundant");
    this.rules = [...all.filter(({item}) => !item.reason), ...this.absences(all)];
  }

  conclusionOf(item) {
    const [[name, written]] = Object.entries(item.then);
    const attribute = this.attributes.get(name);
    return attribute.isSet
      ? {slot: attribute.member(textsIn(written)[0]), value: written.hasNone ? 0 : 1}
      : {slot: attribute.slot, value: attribute.slot.valueOf(written), text: String(written)};
  }

  findMembers(conditions) {
    for (const [name, written] of Object.entries(conditions)) {
      const attribute = Array.isArray(conditions) ? undefined : this.attributes.get(name);
      if (!attribute) this.findMembers(written);
      else if (attribute.isOpen) textsIn(written).forEach(member => attribute.memberInCondition(member));
    }
  }

  alternativesOf({when, except = []}) {
    return together([this.multiplied(when, true), ...except.map(conditions => this.multiplied(conditions, false))]);
  }

  multiplied(conditions, holds) {
    const [all, any] = holds ? [together, either] : [either, together];
    if (Array.isArray(conditions)) return all(conditions.map(part => this.multiplied(part, holds)));
    return all(Object.entries(conditions).map(([name, written]) =>
      this.attributes.get(name)?.alternatives(written, holds) ?? any(written.map(option => this.multiplied(option, holds)))));
  }

  absences(all) {
    return this.decisions.filter(({isSet}) => isSet).flatMap(set => set.slots()).map(slot => ({
      slot, value: 0, when: [],
      entries: all.filter(rule => rule.slot === slot && rule.value === 1).map(({when, item}) => ({when, by: item.id})),
    }));
  }

  // With those that follow from ranks, which are worked out only for rules that come to need them.
  entriesOf(rule) {
    return rule.allEntries ??= [
      ...rule.entries,
      ...this.inForce.filter(other => rule.item && outranks(other, rule)).map(({when, item}) => ({when, by: item.id})),
    ];
  }
}

// Takes two atoms, each with a slot and a value.
function exclude(a, b) {
  return a.slot === b.slot ? a.value !== b.value : a.slot.groups.some(({member, others}) =>
    member.isMetBy(a.value) && others.some(other => other.slot === b.slot && other.isMetBy(b.value)));
}

function outranks(a, b) {
  const yields = (one, other) => [other.id, other.table, `${other.team}/*`].some(name => one.yieldsTo?.includes(name));
  const comesFirst = a.item.list !== undefined && a.item.list === b.item.list
    ? Number(a.item.rank) < Number(b.item.rank)
    : a.slot === b.slot && a.slot.wins === (a.value > b.value ? "highest" : "lowest");
  return comesFirst && exclude(a, b) && !(yields(a.item, b.item) && !yields(b.item, a.item));
}
