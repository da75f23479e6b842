// Patterns of texts, as automata: a state is the positions that the text so far can have reached.
const WITHIN_FOLDER = Symbol("*");
const ANYTHING = Symbol("**");
const PERHAPS_FOLDERS = Symbol("skips the next two tokens, or not");

class Pattern {
  constructor(text) {
    const wildcards = new Map([["\\*", ["*"]], ["**/", [PERHAPS_FOLDERS, ANYTHING, "/"]], ["**", [ANYTHING]], ["*", [WITHIN_FOLDER]]]);
    this.tokens = (text.match(/\\\*|\*\*\/(?!$)|\*\*|[^]/g) ?? []).flatMap(token => wildcards.get(token) ?? [token]);
    this.start = this.closure([0]);
  }

  closure(positions) {
    const reached = new Set(positions);
    for (const at of reached) {
      if (typeof this.tokens[at] === "symbol") reached.add(at + 1);
      if (this.tokens[at] === PERHAPS_FOLDERS) reached.add(at + 3);
    }
    return [...reached].sort((a, b) => a - b);
  }

  after(positions, character) {
    return this.closure(positions.flatMap(at => {
      const token = this.tokens[at];
      const stays = token === ANYTHING || (token === WITHIN_FOLDER && character !== "/");
      return stays ? [at] : token === character ? [at + 1] : [];
    }));
  }

  accepts(positions) {
    return positions.includes(this.tokens.length);
  }

  matches(text) {
    let positions = this.start;
    for (let at = 0; at < text.length && positions.length > 0; at++) {
      positions = this.after(positions, text[at]);
    }
    return this.accepts(positions);
  }
}

// One text for each set of these patterns that a text can match.
function* textsTellingApart(patterns) {
  const visited = new Set();
  const matched = new Set();
  const open = [["", patterns.map((pattern, number) => [number, pattern.start])]];
  while (open.length > 0) {
    const [text, alive] = open.pop();
    const state = JSON.stringify(alive);
    if (visited.has(state)) continue;
    visited.add(state);
    const matching = alive.filter(([number, positions]) => patterns[number].accepts(positions)).map(([number]) => number).join();
    if (!matched.has(matching)) {
      matched.add(matching);
      yield text;
    }
    const awaited = new Set(alive.flatMap(([number, positions]) => positions.map(at => patterns[number].tokens[at])));
    let other = "x";
    while (awaited.has(other)) other = String.fromCharCode(other.charCodeAt(0) + 1);
    for (const next of new Set([other, "/", ...awaited].filter(token => typeof token === "string"))) {
      const moved = alive.map(([number, positions]) => [number, patterns[number].after(positions, next)]);
      open.push([text + next, moved.filter(([, positions]) => positions.length > 0)]);
    }
  }
}
