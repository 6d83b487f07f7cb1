// The panels that show one step: the sentence, what happened, stack, registers and source.

const MOST_CALLERS = 16;

const stateName = (frame) => data.states[frame.state] ?? "sent";
const stepLink = (number, go) => h("button.link", { click: () => go(number) }, `step ${number}`);
const values = (pairs) =>
  pairs.map(([name, value]) => h("span.value", {}, h("span.name", {}, name), " = ", value));

function showSentence(box, step) {
  const [start, end] = data.read[(step.child ?? step.after).at];
  const cursor = data.rightToLeft ? start : end;
  const reads = READS.includes(step.kind) && step.word;
  const sent = step.kind === "SEND" && step.moves && step.after;
  const subject = reads || step.child || sent;
  const marks = [
    start < end && { start, end, name: "read" },
    subject && subject.start < subject.end && { ...subject, name: "subject" },
    { start: cursor, end: cursor, name: data.rightToLeft ? "leftward" : "rightward" },
  ];
  box.className = LOOKS[step.outcome].tone;
  fill(box, h("span.text", {}, marked(letters, marks.filter(Boolean))));
  reveal(box, box.querySelector(".point"), Math.min(80, box.clientWidth / 4));
}

function headline(step) {
  const name = step.before.net.name;
  if (step.outcome === "started") return [h("strong", {}, name), " starts here"];
  const where = h("span.where", {}, `in ${name} at ${stateName(step.before)}`);
  return [h("code.arc", {}, arrowed(step.arc)), where];
}

function testView(test) {
  const { held } = test;
  return h(
    `li.test.${held ? "good" : "bad"}`,
    {},
    h("span", {}, h("span.sign", {}, held ? "✓ " : "✗ "), h("code.condition", {}, test.condition)),
    h("span.verb", {}, held ? "holds" : "fails", test.seen.length > 0 && " with"),
    values(test.seen),
  );
}

/** The tests that held, folded away unless there is just a short one. */
function heldView(tests, isOpen) {
  const views = tests.map(testView);
  if (tests.length < 2 && tests.every(({ condition }) => condition.length < 50)) return views;
  const summary = tests.length > 1 ? `${tests.length} tests hold` : "1 test holds";
  const folded = [h("summary.verb", {}, summary), h("ul", {}, views)];
  return h("li", {}, h("details", { open: isOpen && "" }, folded));
}

function showAccount(box, step, go) {
  const row = (label, ...content) => h("li", {}, h("span.verb", {}, label), content);
  const { word, see, remark, changes } = step;
  const reads = READS.includes(step.kind) && step.outcome !== "unmatched";
  const heading = [
    h("span.badge", {}, step.outcome),
    headline(step),
    step.resumes > 0 && h("span.back", {}, "back to ", stepLink(step.source, go)),
  ];
  const wasOpen = Boolean(box.querySelector("details")?.open);
  // The news comes first, since a long account scrolls.
  const rows = [
    remark && h("li", {}, h("span", {}, prose(remark)), see > 0 && stepLink(see, go)),
    step.tests.filter(({ held }) => !held).map(testView),
    changes.length > 0 && row(step.outcome === "entered" ? "passes" : "sets", values(changes)),
    reads && row("word", h("strong", {}, word.text), word.category, values(word.features)),
    step.cost !== 0 && row("costs", step.cost),
    heldView(step.tests.filter(({ held }) => held), wasOpen),
    step.number === 1 && row("Step on with the buttons or the arrow keys; ? lists all the keys."),
  ];
  box.className = LOOKS[step.outcome].tone;
  fill(box, h("h2", {}, heading), h("ul", {}, rows)).scrollTop = 0;
}

function showStack(box, story, step, go) {
  const callers = story.callers(step.after, MOST_CALLERS);
  const level = (frame, attributes, tag) =>
    h(tag, attributes, h("strong", {}, frame.net.name), h("span", {}, stateName(frame)));
  fill(
    box,
    callers[0]?.before.entered > 0 && h("span.level", {}, `${callers[0].depth} more`),
    callers.map(({ before, number, arc }) => {
      const attributes = { click: () => go(number), title: `step ${number}: ${arc}` };
      return level(before, attributes, "button.level");
    }),
    level(step.after, {}, "span.level.top"),
  );
  box.scrollLeft = box.scrollWidth;
}

function showRegisters(box, step) {
  const old = new Map(registersOf(step.before));
  const changed = new Set(step.moves ? step.changes.map(([name]) => name) : []);
  const seen = step.tests.flatMap((test) => (test.held ? [] : test.seen));
  const tested = new Set(seen.map(([path]) => path.split(".")[0]));
  const all = registersOf(step.here);
  const isShown = ([name, value]) => value !== "none" || changed.has(name) || tested.has(name);
  const rows = all.filter(isShown).map(([name, value]) => {
    const kind = changed.has(name) ? "changed" : tested.has(name) ? "blamed" : "";
    const was = changed.has(name) && h("del", {}, old.get(name));
    return h(`tr.${kind}`, {}, h("th", { scope: "row" }, name), h("td", {}, value, " ", was));
  });
  const unset = all.filter((register) => !isShown(register)).map(([name]) => name);
  $("registers-of").textContent = step.here.net.name;
  fill(
    box,
    rows.length > 0 && h("table", {}, rows),
    unset.length > 0 && h("p.unset", {}, `not set: ${unset.join(", ")}`),
    !all.length && h("p.empty", {}, "This network has no registers."),
  );
  const notable = box.querySelector(".changed, .blamed");
  if (notable) reveal(box, notable, 0);
}

const covers = (place, file, n) => place.file === file && place.first <= n && n <= place.last;

/** What the arc runs from elsewhere: the named clauses that it uses, and a test that failed. */
function borrowed(step, failing) {
  const isIn = (place, { file, first }) => covers(place, file, first);
  const fails = (place) => failing.some((other) => isIn(place, other));
  const places = [...step.uses].sort((a, b) => fails(b) - fails(a));
  for (const place of failing) {
    if (![step.place, ...places].some((known) => isIn(known, place))) {
      places.splice(places.filter(fails).length, 0, place);
    }
  }
  return places;
}

function showSource(box, step) {
  const label = ({ file, first }) => `${file.name}:${first}`;
  $("source-place").textContent = label(step.place);
  const arcs = [step.place, ...step.rules.map((rule) => placeOf(data.rules[rule][1]))];
  const failed = step.tests.filter(({ held }) => !held);
  const failing = failed.flatMap(({ clause, definition }) => [clause, definition]);
  const excerpt = ({ file, first, last }, before, after) => {
    return range(first - before, last + after).map((n) => {
      const isIn = (places) => places.some((place) => covers(place, file, n));
      const kind = isIn(failing) ? "failing" : isIn(arcs) ? "now" : "";
      return file.lines[n] && sourceLine(n, file.lines[n], kind);
    });
  };
  const others = step.outcome === "unmatched" ? [] : borrowed(step, failing);
  const own = excerpt(step.place, data.linesAround, others.length ? 0 : data.linesAround);
  const rest = others.map((place) => [h("div.elsewhere", {}, label(place)), excerpt(place, 0, 0)]);
  box.className = `body source ${LOOKS[step.outcome].tone}`;
  fill(box, h("div.lines", {}, own, rest));
  // The arc, with its comment if there is room; but above all the test that failed.
  const [first, failure] = [box.querySelector(".now, .failing"), box.querySelector(".failing")];
  const lowest = failure ? failure.offsetTop + 1.5 * failure.offsetHeight - box.clientHeight : 0;
  box.scrollTop = Math.max(first.offsetTop - (others.length ? 1 : 2) * first.offsetHeight, lowest);
}

function showVerdict() {
  const { status, summary, error } = data.verdict;
  $("setting").textContent = data.setting;
  $("verdict").textContent = summary;
  $("verdict").classList.add(status);
  if (error) $("reason").prepend(rejection(error.message, false));
  $("reason").hidden = !error;
  $("furthest").hidden = status !== "rejected";
}
