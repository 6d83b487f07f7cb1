// The server's answers, as parts of the page. Offsets count code points.

const hint = (text) => h("p.empty", {}, text);
const title = (text, ...rest) => h("div.title", {}, h("h2", {}, text), rest);
const counted = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** The text with one stretch underlined. Of a long text, only what is near that stretch. */
function pointAt(text, start, end, name) {
  const letters = Array.from(text);
  const [from, to] = [Math.max(0, start - 80), Math.min(end, start + 400) + 80];
  const mark = { start: start - from, end: Math.min(end, to, letters.length) - from, name };
  mark.start = Math.min(mark.start, mark.end);
  return [from > 0 && "…", marked(letters.slice(from, to), [mark]), to < letters.length && "…"];
}

function picturePanel(name, { svg: source, why }) {
  const content = source ? picture(source) : hint(why);
  if (source) {
    // It shrinks to fit, but only as long as it can be read.
    const { width } = content.viewBox.baseVal;
    Object.assign(content.style, { width: `${width * 1.1}px`, minWidth: `${width * 0.7}px` });
  }
  return h("section.panel.drawing", {}, title(name), h("div.body", {}, content));
}

function problemsView({ problems, networks }) {
  const meanwhile = networks && "Meanwhile, the last version that compiled is in use.";
  const rows = problems.map(({ message, file, line, column, text, length }) =>
    h(
      "li",
      {},
      file && h("code.place", {}, `${file}:${line}:${column}`),
      h("p", {}, prose(message)),
      file && h("pre", {}, pointAt(text, column - 1, column - 1 + length, "wrong")),
    ),
  );
  return [title("The grammar does not compile", meanwhile), h("ul.body", {}, rows)];
}

/** A corrected line, with what differs from the input marked. */
function correction(input, fixed) {
  const [old, mended] = [Array.from(input), Array.from(fixed)];
  const shorter = Math.min(old.length, mended.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === mended[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === mended.at(-1 - tail)) tail++;
  return pointAt(fixed, head, mended.length - tail, "mended");
}

function findingsView({ input, findings }, use) {
  const rows = findings.map(({ start, end, rule, message, suggestions }) =>
    h(
      "li",
      {},
      h("p.quoted", {}, pointAt(input, start, end, "wrong")),
      h("p", {}, prose(message), " ", h("code.rule", {}, rule)),
      h(
        "p.fixes",
        {},
        suggestions.map((fixed) =>
          h("button.fix", { click: () => use(fixed), title: "Use this" }, correction(input, fixed)),
        ),
      ),
    ),
  );
  return [title(counted(findings.length, "mistake")), h("ul.body", {}, rows)];
}

function pager({ rank, readings, reading }, turnTo, stepThrough) {
  const turn = (label, sign, to) => {
    const disabled = (to < 0 || to >= readings) && "";
    return h("button", { "aria-label": label, disabled, click: () => turnTo(to) }, sign);
  };
  return h(
    "div.tools",
    {},
    readings > 1 && [
      turn("Previous reading", "‹", rank - 1),
      h("span", { id: "rank" }, `reading ${rank + 1} of ${readings}`),
      turn("Next reading", "›", rank + 1),
    ],
    reading.cost !== 0 && h("span.cost", {}, `cost ${reading.cost}`),
    rank < data.mostPaths && h("button.link", { click: stepThrough }, "step through this reading"),
  );
}

/** The sentence's registers, and folded under them those of each constituent and word. */
function registersPanel({ registers, parts }) {
  const table = (values) => {
    const row = ([name, value]) => h("tr", {}, h("th", { scope: "row" }, name), h("td", {}, value));
    return values.length > 0 && h("table", {}, values.map(row));
  };
  const folded = parts.map(({ depth, label, text, values }) =>
    h(
      "details",
      { style: `margin-left: ${Math.min(depth, 10) * 12}px` },
      h("summary", {}, h("strong", {}, label), " ", text),
      table(values) || hint("nothing is set"),
    ),
  );
  const content = [table(registers), h("div.parts", {}, folded)];
  return h("section.panel.registers", {}, title("Registers"), content);
}

function readingsView(input, answer, turnTo, stepThrough) {
  const { reading, verdict: { error } } = answer;
  const reason = error && [
    h("p.quoted", {}, pointAt(input, error.start, error.end, "wrong")),
    rejection(error.message, true),
  ];
  const notice = reason && h(`div.notice.${answer.verdict.status}`, { id: "reason" }, reason);
  if (!reading) return notice;
  const pictures = [
    reading.dependencies && picturePanel("Dependencies", reading.dependencies),
    picturePanel(reading.partial ? "Best fragments" : "Tree", reading.tree),
  ];
  return [
    notice,
    !reading.partial && pager(answer, turnTo, stepThrough),
    h("div.pair", {}, h("div.pictures", {}, pictures), registersPanel(reading)),
  ];
}
