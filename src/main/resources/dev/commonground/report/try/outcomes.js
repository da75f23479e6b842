// The card that shows one decision. `wording` has the conditions of each rule, as its owner wrote them.
const MOST_LISTED = 20;

function conclusionText({slot, value, text}) {
  if (slot.member !== undefined) return `${slot.name} ${value === 1 ? "has" : "lacks"} ${slot.member}`;
  if (value === ABSENT) return `${slot.name} is absent`;
  return slot.type === "boolean" ? (value === 1 ? "" : "not ") + slot.name : `${slot.name} = ${text}`;
}

function someOf(names) {
  const rest = names.length - MOST_LISTED;
  return shown(names.slice(0, MOST_LISTED).join(", ")) + (rest > 0 ? ` and ${rest} more` : "");
}

// Takes atoms, each with any words to follow its rule's id. The alternatives of a rule are one line.
function ruleList(title, className, entries, wording) {
  const lines = [...new Map(entries.map(entry => [`${entry.atom.item?.id} ${conclusionText(entry.atom)}`, entry])).values()];
  return lines.length > 0 && element("div", {className}, element("h4", {}, title), element("ul", {},
    lines.slice(0, MOST_LISTED).map(({atom, suffix}) => element("li", {}, atom.item
      ? [element("b", {}, shown(atom.item.id)), suffix, element("small", {}, shown(`${conclusionText(atom)} ${wording.get(atom.item.id)} (${atom.item.source})`))]
      : ["The facts", element("small", {}, shown(conclusionText(atom)))])),
    lines.length > MOST_LISTED && element("li", {className: "cut"}, `and ${lines.length - MOST_LISTED} more`)));
}

function remarkOn({status, atoms, isDisputed, missing, certain}) {
  if (status === "undecided") {
    return (certain.length > 0 ? `It has at least: ${someOf(certain)}. ` : "")
      + (missing.length > 0 ? `Rules wait for: ${someOf(missing)}.` : "No rule decides it on these facts.");
  }
  if (status === "contradictory") return !isDisputed && "It rests on another decision that is contradictory.";
  return atoms.length === 0 && "No rule adds a member.";
}

function outcomeCard(name, description, outcome, wording) {
  const {status, value, atoms, gaveWay} = outcome;
  const remark = remarkOn(outcome);
  const tone = {decided: "good", undecided: "note", contradictory: "error"}[status];
  const answer = status !== "decided" ? element("span", {className: "badge"}, status)
    : element("span", {className: "value"}, shown(Array.isArray(value) ? `[${value.join(", ")}]` : value));
  const winners = rule => [...new Set(gaveWay.filter(other => other.rule.item.id === rule.item.id && other.rule.slot === rule.slot).flatMap(({to}) => to))];
  return element("article", {className: `outcome ${tone}`},
    element("h3", {}, shown(name), status === "decided" ? " = " : " ", answer),
    description && element("small", {}, shown(description)),
    remark && element("p", {}, remark),
    ruleList({decided: "Decided by", undecided: "So far", contradictory: "Concluded by"}[status], "fired", atoms.map(atom => ({atom})), wording),
    ruleList("Gave way", "yielded", gaveWay.map(({rule}) => ({atom: rule, suffix: ` to ${someOf(winners(rule))}`})), wording));
}
