// Values and conditions of each type. A value of an ordered type is a key that sorts as it does, and a listed value its position.
// An item of `within`, such as `0`, `>= 2` or `(1..2]`, as a condition.
function rangeOf(text) {
  const [, comparison, bound] = /^([<>]=?) (.*)$/.exec(text) ?? [];
  if (comparison) return {[{">=": "atLeast", ">": "above", "<=": "atMost", "<": "below"}[comparison]]: bound};
  const [, open, low, high, close] = /^([[(]?)(.*)\.\.([^\])]*)([\])]?)$/.exec(text) ?? [];
  return low ? {[open === "(" ? "above" : "atLeast"]: low, [close === ")" ? "below" : "atMost"]: high} : text;
}

// The value of an optional attribute that is not given.
const ABSENT = Symbol("absent");

const COMPARISONS = {atLeast: (a, b) => a >= b, above: (a, b) => a > b, atMost: (a, b) => a <= b, below: (a, b) => a < b};

// What has one value at a time: an attribute, or one member of a set.
class Slot {
  constructor(name, {type = "list", values = [], wins, min, max, within, optional}, member) {
    Object.assign(this, {name, type, wins, min, max, within, optional, member});
    this.values = type === "boolean" ? ["false", "true"] : values;
    this.positions = new Map(this.values.map((value, position) => [value, position]));
    this.conditions = new Map();
    this.groups = [];
    const [least, most] = [min ?? ORDERED_TYPES[type]?.least, max ?? ORDERED_TYPES[type]?.most];
    this.bounds = {allOf: [least && {atLeast: least}, most && {atMost: most}, within?.map(rangeOf)].filter(Boolean)};
  }

  // Undefined if the text is not of the type.
  valueOf(text) {
    if (this.type === "text") return text;
    return this.values.length > 0 ? this.positions.get(String(text)) : ORDERED_TYPES[this.type].keyOf(text);
  }

  // Takes a condition as the merged policy writes it.
  condition(written) {
    const key = JSON.stringify(written);
    if (!this.conditions.has(key)) {
      const named = [];
      const isMetBy = this.testOf({allOf: [[this.bounds, {exists: false}], written]}, named);
      let isPossible;
      this.conditions.set(key, {slot: this, written, isMetBy, isPossible: () => isPossible ??= this.hasValue(isMetBy, named)});
    }
    return this.conditions.get(key);
  }

  // Adds the values and patterns that the condition mentions to `named`.
  testOf(written, named) {
    if (Array.isArray(written)) {
      const parts = written.map(part => this.testOf(part, named));
      return value => parts.some(test => test(value));
    }
    if (typeof written !== "object") {
      const wanted = this.type === "text" ? new Pattern(written) : this.valueOf(written);
      named.push(wanted);
      return this.type === "text" ? value => value !== ABSENT && wanted.matches(value) : value => value === wanted;
    }
    const parts = Object.entries(written).flatMap(([key, operand]) => {
      if (key === "allOf") return operand.map(part => this.testOf(part, named));
      if (key === "exists") return value => (value !== ABSENT) === operand;
      if (key === "not") {
        const test = this.testOf(operand, named);
        return value => !test(value);
      }
      const bound = this.valueOf(operand);
      named.push(bound);
      return value => value !== ABSENT && COMPARISONS[key](value, bound);
    });
    return value => parts.every(test => test(value));
  }

  // Only the values at and beside those that a test names can make a difference to it.
  hasValue(test, named) {
    const candidates = this.type === "text" ? textsTellingApart(named)
      : this.values.length > 0 ? this.values.keys()
      : ORDERED_TYPES[this.type].near(named);
    for (const value of candidates) {
      if (test(value)) return true;
    }
    return Boolean(this.optional) && test(ABSENT);
  }
}
