// The form's field for each attribute. It shows and reads a list of texts, or undefined if the fact is not given.
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.flat().filter(Boolean));
  return node;
}

// Controls and marks that reorder text must not act on the page.
const shown = text => text.replace(/\s/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");

function valueField({name, slot}, hint) {
  const control = slot.values.length > 0
    ? element("select", {name}, element("option", {value: ""}, "not given"), slot.values.map(value => element("option", {value}, shown(value))))
    : element("input", {name, type: slot.type === "date" ? "date" : "text", placeholder: slot.type === "text" ? "not given" : kindOf(slot), spellcheck: false, autocapitalize: "none"});
  const isNumber = slot.type === "integer" || slot.type === "number";
  // The number pad of some phones has no minus sign.
  if (isNumber && decimalOf(slot.min) >= 0n) control.inputMode = slot.type === "integer" ? "numeric" : "decimal";
  return {
    node: element("label", {className: "field"}, element("b", {}, shown(name)), control, hint),
    show: texts => control.value = texts?.[0] ?? "",
    read: () => control.value.trim() === "" ? undefined : [slot.type in ORDERED_TYPES ? control.value.trim() : control.value],
  };
}

function setField({name, members, isOpen}, hint) {
  const boxes = [...members.keys()].map(value => element("input", {type: "checkbox", name, value}));
  const none = element("input", {type: "checkbox", name, value: ""});
  const others = element("input", {type: "text", name, placeholder: "others, between commas", ariaLabel: `Other members of ${name}`, spellcheck: false, autocapitalize: "none"});
  const ticked = () => [...boxes.filter(box => box.checked).map(box => box.value), ...others.value.split(",").map(text => text.trim()).filter(Boolean)];
  const show = texts => {
    boxes.forEach(box => box.checked = texts?.includes(box.value));
    others.value = isOpen && texts ? texts.filter(text => !members.has(text)).join(", ") : "";
    none.checked = texts?.length === 0;
  };
  const node = element("fieldset", {className: "field"}, element("legend", {}, shown(name)),
    boxes.map(box => element("label", {}, box, shown(box.value))), element("label", {}, none, element("i", {}, "none")), isOpen && others, hint);
  node.addEventListener("input", ({target}) => target === none && none.checked ? show([]) : none.checked = false);
  return {node, show, read: () => none.checked || ticked().length > 0 ? ticked() : undefined};
}

function fieldOf(attribute, description) {
  const fallback = attribute.slot.optional ? "absent" : attribute.isSet && attribute.default ? `[${attribute.default.join(", ")}]` : attribute.default?.[0];
  const hint = [description, fallback !== undefined && `If not given: ${fallback}.`].filter(Boolean).join(" ");
  return (attribute.isSet ? setField : valueField)(attribute, hint && element("small", {}, shown(hint)));
}
