// The types with an order. `keyOf` gives a key that sorts as the value does, or undefined if the text is not of the type.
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

function integerOf(text) {
  const number = decimalOf(text);
  return number !== undefined && number % ONE === 0n ? number : undefined;
}

function secondOf(text) {
  const [, hours, minutes, seconds = 0] = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  return hours && BigInt(hours * 3600 + minutes * 60 + Number(seconds));
}

function nanosecondOf(text) {
  const [, date, time = "00:00", fraction = "", sign, hours = 0, minutes = 0] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:(?<=:\d\d:\d\d)\.(\d{1,9}))? ?(?:Z|([-+])(\d\d)(?::?([0-5]\d))?)?)?$/i.exec(text) ?? [];
  const [day, second, offset] = [dayOf(date), secondOf(time), hours * 3600 + minutes * 60];
  if (day === undefined || second === undefined || offset > 18 * 3600) return undefined;
  return (day / ONE * 86400n + second - BigInt(sign === "-" ? -offset : offset)) * 10n ** 9n + BigInt(fraction.padEnd(9, "0"));
}

function ipv4Of(text) {
  const octets = text.split(".");
  const isValid = octets.length === 4 && octets.every(octet => /^(0|[1-9]\d{0,2})$/.test(octet) && octet < 256);
  return isValid ? octets.reduce((bits, octet) => bits * 256n + BigInt(octet), 0n) : undefined;
}

// IPv4 comes first, and IPv6 follows without the addresses that map IPv4.
function addressOf(text) {
  if (!text.includes(":")) return ipv4Of(text);
  const dotted = ipv4Of(text.replace(/.*:/, ""));
  const [head, tail, more] = (dotted === undefined ? text : text.replace(/[^:]*$/, "0:0")).split("::").map(half => half ? half.split(":") : []);
  const groups = tail ? [...head, ...Array(Math.max(1, 8 - head.length - tail.length)).fill("0"), ...tail] : head;
  if (more || groups.length !== 8 || !groups.every(group => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  const bits = BigInt("0x" + groups.map(group => group.padStart(4, "0")).join("")) + (dotted ?? 0n);
  return bits >> 32n < 0xffffn ? bits + 2n ** 32n : bits >> 32n === 0xffffn ? bits % 2n ** 32n : bits;
}

const VERSION_WORDS = new Map(Object.entries({alpha: "10", beta: "11", milestone: "12", rc: "13", cr: "13", snapshot: "14", final: "2", ga: "2", release: "2", sp: "3"}));

// The order of versions in docs/language.md.
function versionOf(text) {
  if (!/^v?\d[\da-z]*([.+_-][\da-z]+)*$/i.test(text) || /\.x$|\d{101}/i.test(text)) return undefined;
  const spelledOut = text.toLowerCase().replace(/^v?/, ".").replace(/(?<![a-z])[abm](?=\d)/g, letter => ({a: "alpha", b: "beta", m: "milestone"})[letter]);
  const parts = [];
  const dropTrailingZeros = () => {
    while (["2", "50", "60"].includes(parts.at(-1))) parts.pop();
  };
  for (const [, dot, digits, word] of spelledOut.matchAll(/(\.?)(?:(\d+)|([a-z]+))/g)) {
    if (word || !dot) dropTrailingZeros();
    const number = digits?.replace(/^0+/, "");
    parts.push(word ? VERSION_WORDS.get(word) ?? `4${word} ` : (dot ? "6" : "5") + String.fromCharCode(48 + number.length) + number);
  }
  dropTrailingZeros();
  return parts.join("") + "2";
}

// `near` gives keys at and beside some others.
const withStep = step => keys => [0n, ...keys].flatMap(key => [key - step, key, key + step]);

const ORDERED_TYPES = {
  integer: {name: "a whole number", keyOf: integerOf, near: withStep(ONE)},
  number: {name: "a number", keyOf: decimalOf, near: withStep(1n)},
  date: {name: "a date", keyOf: dayOf, near: withStep(ONE), least: "0000-01-01", most: "9999-12-31"},
  time: {name: "a time such as 09:30", keyOf: secondOf, near: withStep(1n), least: "00:00", most: "23:59:59"},
  datetime: {name: "an instant such as 2026-03-01T09:30Z", keyOf: nanosecondOf, near: withStep(1n), least: "0000-01-01", most: "9999-12-31T23:59:59.999999999"},
  ip: {name: "an IP address", keyOf: addressOf, near: withStep(1n), least: "0.0.0.0", most: "ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff"},
  // Between two versions there is always another.
  version: {name: "a version", keyOf: versionOf, near: keys => ["", ...keys.flatMap(key => [key, key + " "])]},
};
