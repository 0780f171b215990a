// A bid's energy curve, over the Day-Ahead one when there is one.
import { svg } from "../dom.js";
import { pointsOf } from "./lines.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [320, 150, 44, 14, 26, 24];

/** @param {Values | null} [bid] */
function corners(bid) {
  const steps = pointsOf(bid?.curve)
    .filter((point) => point.every(Boolean))
    .map((point) => point.map(Number));
  const start = Math.min(Number(bid?.min_gen_mw ?? bid?.lower_operating_limit ?? 0), steps[0]?.[0]);
  return steps.flatMap(([mw, price], n) => [
    [n ? steps[n - 1][0] : start, price],
    [mw, price],
  ]);
}

/** @type {(values: number[], start: number, end: number) => { ticks: number[], at: (value: number) => number }} */
function axis(values, start, end) {
  const span = Math.max(...values) - Math.min(...values) || 10;
  const step =
    [1, 2, 5, 10].map((each) => each * 10 ** Math.floor(Math.log10(span / 4))).find((each) => each >= span / 4) ?? span;
  const [first, last] = [Math.ceil(Math.min(...values) / step) - 1, Math.floor(Math.max(...values) / step) + 1];
  const ticks = Array.from({ length: last - first + 1 }, (_, n) => Number(((first + n) * step).toPrecision(10)));
  return { ticks, at: (value) => start + ((value / step - first) / (last - first)) * (end - start) };
}

/** @type {(market: string, bid: Values | null, dayAhead?: Values | null) => Child} */
export function curveChart(market, bid, dayAhead) {
  const curves = [
    { name: "Day-Ahead", style: "other", points: corners(dayAhead) },
    { name: market, style: "this", points: corners(bid) },
  ].filter(({ points }) => points.length);
  if (!curves.length) return null;
  const points = curves.flatMap((curve) => curve.points);
  const limit = bid?.uol_n ? Number(bid.uol_n) : null;
  const x = axis([...points.map(([mw]) => mw), limit ?? points[0][0]], LEFT, WIDTH - RIGHT);
  const y = axis(
    points.map(([, price]) => price),
    HEIGHT - BOTTOM,
    TOP,
  );
  const label = `${curves.map(({ name }) => name).join(" and ")} bid curve, price by MW`;
  return svg(
    "svg",
    { class: "chart", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": label },
    y.ticks.map((price) => [
      svg("line", { class: "rule-line", x1: LEFT, x2: WIDTH - RIGHT, y1: y.at(price), y2: y.at(price) }),
      svg(
        "text",
        { x: LEFT - 6, y: y.at(price) + 4, "text-anchor": "end" },
        `${price < 0 ? "-" : ""}$${Math.abs(price)}`,
      ),
    ]),
    x.ticks.map((mw, n) =>
      svg("text", { x: x.at(mw), y: HEIGHT - 8, "text-anchor": "middle" }, n ? String(mw) : `${mw} MW`),
    ),
    limit != null && [
      svg("line", { class: "limit", x1: x.at(limit), x2: x.at(limit), y1: TOP, y2: HEIGHT - BOTTOM }),
      svg("text", { x: x.at(limit) - 4, y: HEIGHT - BOTTOM - 5, "text-anchor": "end" }, "UOLn"),
    ],
    curves.map(({ name, style, points: line }, n) => [
      svg("path", {
        class: style,
        "data-curve": name,
        d: `M${line.map(([mw, price]) => `${x.at(mw)} ${y.at(price)}`).join("L")}`,
      }),
      svg("path", { class: style, d: `M${LEFT + n * 110} 9h24` }),
      svg("text", { x: LEFT + n * 110 + 30, y: 13 }, name),
    ]),
  );
}
