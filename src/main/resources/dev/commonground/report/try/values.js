// Values and conditions of each type. A number or date is an exact BigInt, and a listed value its position.
const MOST_DIGITS = 400;
// With one decimal more than can be written, there is a value between any two that can.
const DECIMALS = MOST_DIGITS + 1;
const ONE = 10n ** BigInt(DECIMALS);

function decimalOf(text) {
  const [, sign, whole = "", fraction = "", exponent = 0] = /^([-+]?)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,6}))?$/i.exec(text) ?? [];
  if (whole + fraction === "") return undefined;
  const digits = (whole + fraction).replace(/0+$/, "");
  if (digits === "") return 0n;
  const zeros = DECIMALS + Number(exponent) + whole.length - digits.length;
  const fits = zeros > 0 && digits.replace(/^0+/, "").length + zeros <= MOST_DIGITS + DECIMALS;
  return fits ? BigInt((sign === "-" ? "-" : "") + digits) * 10n ** BigInt(zeros) : undefined;
}

function dayOf(text) {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text) ? BigInt(time / 86400000) * ONE : undefined;
}

// An item of `within`, such as `0`, `>= 2` or `(1..2]`, as a condition.
function rangeOf(text) {
  const [, comparison, bound] = /^([<>]=?) (.*)$/.exec(text) ?? [];
  if (comparison) return {[{">=": "atLeast", ">": "above", "<=": "atMost", "<": "below"}[comparison]]: bound};
  const [, open, low, high, close] = /^([[(]?)(.*)\.\.([^\])]*)([\])]?)$/.exec(text) ?? [];
  return low ? {[open === "(" ? "above" : "atLeast"]: low, [close === ")" ? "below" : "atMost"]: high} : text;
}

const COMPARISONS = {atLeast: (a, b) => a >= b, above: (a, b) => a > b, atMost: (a, b) => a <= b, below: (a, b) => a < b};

// What has one value at a time: an attribute, or one member of a set.
class Slot {
  constructor(name, {type = "list", values = [], wins, min, max, within}, member) {
    Object.assign(this, {name, type, wins, min, max, within, member});
    this.values = type === "boolean" ? ["false", "true"] : values;
    this.positions = new Map(this.values.map((value, position) => [value, position]));
    this.conditions = new Map();
    this.groups = [];
    const [least, most] = type === "date" ? [min ?? "0000-01-01", max ?? "9999-12-31"] : [min, max];
    this.bounds = {allOf: [least && {atLeast: least}, most && {atMost: most}, within?.map(rangeOf)].filter(Boolean)};
  }

  // Undefined if the text is not of the type.
  valueOf(text) {
    if (this.type === "text") return text;
    if (this.type === "date") return dayOf(text);
    if (this.values.length > 0) return this.positions.get(String(text));
    const number = decimalOf(text);
    return this.type === "integer" && number !== undefined && number % ONE !== 0n ? undefined : number;
  }

  // Takes a condition as the merged policy writes it.
  condition(written) {
    const key = JSON.stringify(written);
    if (!this.conditions.has(key)) {
      const named = [];
      const isMetBy = this.testOf({allOf: [this.bounds, written]}, named);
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
      return this.type === "text" ? value => wanted.matches(value) : value => value === wanted;
    }
    const parts = Object.entries(written).flatMap(([key, operand]) => {
      if (key === "allOf") return operand.map(part => this.testOf(part, named));
      if (key === "not") {
        const test = this.testOf(operand, named);
        return value => !test(value);
      }
      const bound = this.valueOf(operand);
      named.push(bound);
      return value => COMPARISONS[key](value, bound);
    });
    return value => parts.every(test => test(value));
  }

  // Only the values at and beside those that a test names can make a difference to it.
  hasValue(test, named) {
    const step = this.type === "number" ? 1n : ONE;
    const candidates = this.type === "text" ? textsTellingApart(named)
      : this.values.length > 0 ? this.values.keys()
      : [0n, ...named].flatMap(value => [value - step, value, value + step]);
    for (const value of candidates) {
      if (test(value)) return true;
    }
    return false;
  }
}
