// Ties the form, the outcomes and the address together.
const FRAGMENT = "#try?";

// A set repeats its name for each member, and an empty one has no value.
function factsIn(query) {
  const facts = new Map();
  new URLSearchParams(query).forEach((text, name) => facts.set(name, [...facts.get(name) ?? [], text].filter(Boolean)));
  return facts;
}

function fragmentOf(facts) {
  return FRAGMENT + new URLSearchParams([...facts].flatMap(([name, texts]) => (texts.length > 0 ? texts : [""]).map(text => [name, text])));
}

function startPanel(panel) {
  const policy = new PlainRules(panel.dataset.policy);
  const wording = new Map(Object.entries(JSON.parse(panel.dataset.wording)));
  const fields = new Map();
  const flags = [];
  let facts = new Map();

  function decide() {
    let faulty = [];
    try {
      const evaluation = new Evaluation(policy, facts);
      const outcomes = policy.decisions.map(attribute => [attribute.name, evaluation.outcome(attribute)]);
      byId("outcomes").replaceChildren(...outcomes.map(([name, outcome]) => outcomeCard(name, policy.descriptions.get(name), outcome, wording)));
      byId("summary").textContent = someOf(outcomes.map(([name, {status, value}]) =>
        status !== "decided" ? `${name} is ${status}` : `${name} = ${Array.isArray(value) ? `[${value.join(", ")}]` : value}`));
      byId("summary").className = "";
    } catch (error) {
      if (!(error instanceof BadFacts)) throw error;
      faulty = error.names;
      byId("outcomes").replaceChildren();
      Object.assign(byId("summary"), {textContent: shown(error.message), className: "error"});
    }
    for (const control of byId("facts").querySelectorAll("[name]")) control.ariaInvalid = String(faulty.includes(control.name));
    for (const link of document.querySelectorAll("a.share")) link.href = fragmentOf(facts);
  }

  function show(given) {
    facts = given;
    fields.forEach((field, name) => field.show(facts.get(name)));
    byId("overrides").open ||= policy.decisions.some(({name}) => facts.has(name));
    decide();
  }

  const remember = () => history.replaceState(null, "", fragmentOf(facts));

  function follow(fragment) {
    if (!fragment.startsWith(FRAGMENT)) return;
    show(factsIn(fragment.slice(FRAGMENT.length)));
    byId("try").scrollIntoView();
    byId("try").focus({preventScroll: true});
  }

  for (const [name, attribute] of policy.attributes) {
    const field = fieldOf(attribute, policy.descriptions.get(name));
    const isDecision = policy.decisions.includes(attribute);
    fields.set(name, field);
    byId(isDecision ? "overrides" : "inputs").append(field.node);
    if (!isDecision && !attribute.isSet && attribute.slot.type === "boolean" && !attribute.slot.optional && !attribute.default) flags.push(name);
    field.node.addEventListener("input", () => {
      // A name from the link of another policy goes once the user takes over.
      facts = new Map([...facts.set(name, field.read())].filter(([known, texts]) => texts && fields.has(known)));
      decide();
      remember();
    });
  }
  byId("facts").addEventListener("submit", event => event.preventDefault());
  byId("rest-false").hidden = flags.length === 0;
  for (const [id, next] of [["clear", () => []], ["rest-false", () => [...flags.map(name => [name, ["false"]]), ...facts]]]) {
    byId(id).addEventListener("click", () => {
      show(new Map(next()));
      remember();
    });
  }
  for (const link of document.querySelectorAll(`a[href^='${FRAGMENT}']`)) {
    link.hidden = false;
    // `hashchange` comes later, and not at all for the address that the page has already.
    link.addEventListener("click", () => follow(link.hash));
  }
  addEventListener("hashchange", () => follow(location.hash));
  panel.hidden = false;
  decide();
  follow(location.hash);
}

startPanel(byId("panel"));
