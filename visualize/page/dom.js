// Helpers for building pages. Strings become text nodes, never markup.

const $ = (id) => document.getElementById(id);
const data = JSON.parse($("data").textContent);

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  return fill(element, children);
}

/** Replace an element's children. Lists are flattened, and false, null and "" are left out. */
function fill(element, ...children) {
  const content = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) content.append(child);
  }
  element.replaceChildren(content);
  return element;
}

/** An element such as "span.word.lit". An attribute that is a function listens to that event. */
function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = build(document.createElement(tag), attributes, children);
  element.classList.add(...classes.filter(Boolean));
  return element;
}

function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** A picture that gtn drew. It is read as XML, so it cannot spill into the page. */
function picture(source) {
  const parsed = new DOMParser().parseFromString(source, "image/svg+xml");
  return document.importNode(parsed.documentElement, true);
}

/**
 * Text cut into spans, each with the names of the marks that cover it. A mark is
 * {start, end, name} in code points; an empty one becomes an empty span.
 */
function marked(letters, marks) {
  const offsets = marks.flatMap(({ start, end }) => [start, end]);
  const cuts = [...new Set([0, letters.length, ...offsets])].sort((a, b) => a - b);
  return cuts.map((cut, index) => {
    const points = marks.filter(({ start, end }) => start === cut && end === cut);
    const over = marks.filter(({ start, end }) => start <= cut && cut < end);
    const text = letters.slice(cut, cuts[index + 1] ?? cut).join("");
    return [
      points.map(({ name }) => h(`span.point.${name}`)),
      text && h(["span", ...over.map(({ name }) => name)].join("."), {}, text),
    ];
  });
}

/** A message whose `quoted` parts are set as code. */
function prose(message) {
  return message.split(/`([^`\n]*)`/).map((part, i) => (i % 2 ? h("code", {}, part) : part));
}

/** Why a sentence was rejected: the first line, and the failed tests folded under it. */
function rejection(message, isOpen) {
  const [heading, ...rest] = message.split("\n");
  if (!rest.length) return h("p", {}, prose(heading));
  const lines = rest.map((line) =>
    line.startsWith(" ") ? h("p.quote", {}, line.trim()) : h("p", {}, prose(line)),
  );
  return h("details", { open: isOpen && "" }, h("summary", {}, prose(heading)), lines);
}

/** A line of grammar source, from pairs of a Pygments class and a text. */
function sourceLine(number, pieces, kind = "") {
  const code = pieces.map(([name, text]) => (name ? h(`span.${name}`, {}, text) : text));
  return h(`div.line.${kind}`, {}, h("span.number", {}, number), h("span.code", {}, code));
}

/** Scroll a box, and not the page, until an element in it is in view. */
function reveal(box, element, margin = 16) {
  const outer = box.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const shift = (low, high, from, size) => {
    if (low >= from + margin && high <= from + size - margin) return 0;
    return high - low > size - 2 * margin ? low - from - margin : (low + high - size) / 2 - from;
  };
  box.scrollLeft += shift(inner.left, inner.right, outer.left, box.clientWidth);
  box.scrollTop += shift(inner.top, inner.bottom, outer.top, box.clientHeight);
}
