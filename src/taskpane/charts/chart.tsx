import { scaleLinear, scaleUtc, type ScaleLinear } from "d3-scale";
import { line } from "d3-shape";
import { memo, type ReactElement } from "react";
import { text, type Language } from "../../cells/text";
import { isoOf, serialOf } from "../../core/dates";
import { usePane } from "../context";
import { LOCALES, showNumber, type Look } from "../display";
import type { ChartSpec, Point, Series } from "./chart-spec";

const [WIDTH, HEIGHT] = [296, 180];
const MARGIN = { top: 8, right: 20, bottom: 32, left: 50 };
const COLORS = [
  "#107c41",
  "#0f6cbd",
  "#ca5010",
  "#8764b8",
  "#038387",
  "#c239b3",
  "#986f0b",
  "#69797e",
  "#d13438",
  "#4f6bed",
];
const TICKS = 5;
const DATE_TICKS = 4;
const MOST_CATEGORY_TICKS = 12;
const MOST_IN_LEGEND = 12;
const BAR_FILL = 0.8;
const COMPACT_FROM = 1e4;

type Scale = ScaleLinear<number, number>;

function extent(values: readonly number[], padding = 0): [number, number] {
  const low = values.reduce((one, other) => Math.min(one, other));
  const high = values.reduce((one, other) => Math.max(one, other));
  const room = padding || (low === high ? Math.abs(low) / 10 || 1 : 0);
  return [low - room, high + room];
}

/** The distance between neighbouring bars, in the units of x; 0 where there are no bars. */
function barStep(bars: readonly Series[]): number {
  const xs = [...new Set(bars.flatMap(({ points }) => points.map(([x]) => x)))].sort((one, other) => one - other);
  return xs.length > 1 ? extent(xs.slice(1).map((x, index) => x - xs[index]))[0] : xs.length;
}

/** The first days of years or months, where the span has enough of them. */
function dateTicks(x: Scale): number[] {
  const days = scaleUtc(
    x.domain().map((serial) => new Date(isoOf(Math.round(serial)))),
    x.range(),
  ).ticks(DATE_TICKS);
  return [...new Set(days.map((day) => serialOf(day.getUTCFullYear(), day.getUTCMonth() + 1, day.getUTCDate())))];
}

/** Leaves out the day, and the month, where every tick has the first. */
function xLabels(spec: ChartSpec, ticks: readonly number[], language: Language): string[] {
  const labels = ticks.map((tick) => spec.categories?.[tick] ?? tickLabel(tick, language, spec.xLook));
  const ending = spec.xLook === "date" && ["-01-01", "-01"].find((end) => labels.every((label) => label.endsWith(end)));
  return ending ? labels.map((label) => label.slice(0, -ending.length)) : labels;
}

function xTicks({ categories, xLook }: ChartSpec, x: Scale): number[] {
  if (categories) {
    const every = Math.ceil(
      categories.length / (categories.some((name) => name.length > 3) ? TICKS : MOST_CATEGORY_TICKS),
    );
    return categories.flatMap((_, index) => (index % every === 0 ? [index] : []));
  }
  if (xLook === "date") return dateTicks(x);
  return x.ticks(TICKS).filter((tick) => xLook !== "label" || Number.isInteger(tick));
}

function tickLabel(value: number, language: Language, look: Look = "number"): string {
  return look === "number" && Math.abs(value) >= COMPACT_FROM
    ? value.toLocaleString(LOCALES[language], { notation: "compact", maximumSignificantDigits: 4 })
    : showNumber(value, language, look);
}

interface MarksProps {
  readonly series: Series;
  readonly color: string;
  readonly x: Scale;
  readonly y: Scale;
  /** For bars: their width, and their left edge from the point's x, in pixels. */
  readonly bar: { readonly width: number; readonly offset: number };
}

function Marks({ series: { mark, points }, color, x, y, bar }: MarksProps): ReactElement {
  if (mark === "bars") {
    const outline = points.map(([at, value]) => `M${x(at) + bar.offset},${y(0)}V${y(value)}h${bar.width}V${y(0)}z`);
    return <path d={outline.join("")} fill={color} />;
  }
  const hasDots = mark === "dots" || mark === "marked" || points.length === 1;
  const dots = hasDots ? points.map(([at, value]) => `M${x(at)},${y(value)}h0`).join("") : "";
  const path =
    mark === "dots"
      ? null
      : line<Point>(
          ([at]) => x(at),
          ([, value]) => y(value),
        )(points);
  return (
    <g stroke={color} fill="none">
      {path && <path d={path} strokeWidth={1.6} strokeDasharray={mark === "dashes" ? "4 3" : undefined} />}
      {dots && <path d={dots} strokeWidth={5} strokeLinecap="round" opacity={0.8} />}
    </g>
  );
}

function Legend({ names }: { names: readonly string[] }): ReactElement | null {
  if (names.length < 2 || names.length > MOST_IN_LEGEND) return null;
  return (
    <ul className="res-legend">
      {names.map((name, index) => (
        <li key={index}>
          <svg width={10} height={10} aria-hidden>
            <rect width={10} height={10} rx={2} fill={COLORS[index % COLORS.length]} />
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}

export const Chart = memo(function Chart({ spec }: { spec: ChartSpec }): ReactElement | null {
  const { say, language } = usePane();
  const series = spec.series.filter(({ points }) => points.length > 0);
  if (series.length === 0) return null;
  const points = series.flatMap((one) => one.points);
  const bars = series.filter(({ mark }) => mark === "bars");
  const step = barStep(bars);
  const heights = extent([...points.map(([, value]) => value), ...(bars.length > 0 ? [0] : [])]);
  const x = scaleLinear(
    extent(
      points.map(([at]) => at),
      step / 2,
    ),
    [MARGIN.left, WIDTH - MARGIN.right],
  );
  const y = scaleLinear(heights, [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(TICKS);
  const ticks = xTicks(spec, x);
  const labels = xLabels(spec, ticks, language);
  const slot = (x(step) - x(0)) * BAR_FILL;
  const width = slot / (bars.length || 1);
  const names = series.map(({ name }) => (typeof name === "string" ? name : say(name)));
  const [low, high] = heights.map((value) => tickLabel(value, language, spec.yLook));
  const summary = say(text(`from ${low} to ${high}`, `de ${low} a ${high}`));
  return (
    <figure className="res-chart">
      <figcaption>{say(spec.title)}</figcaption>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`${say(spec.title)}: ${names.join(", ")}; ${summary}`}
      >
        {y.ticks(TICKS).map((tick) => (
          <g key={tick} transform={`translate(0,${y(tick)})`}>
            <line className={tick === 0 ? "axis" : "grid"} x1={MARGIN.left} x2={WIDTH - MARGIN.right} />
            <text x={MARGIN.left - 4} dy="0.32em" textAnchor="end">
              {tickLabel(tick, language, spec.yLook)}
            </text>
          </g>
        ))}
        {ticks.map((tick, index) => (
          <text key={tick} x={x(tick)} y={HEIGHT - MARGIN.bottom + 13} textAnchor="middle">
            {labels[index]}
          </text>
        ))}
        <text x={(MARGIN.left + WIDTH - MARGIN.right) / 2} y={HEIGHT - 4} textAnchor="middle">
          {typeof spec.xTitle === "string" ? spec.xTitle : say(spec.xTitle)}
        </text>
        {series.map((one, index) => (
          <Marks
            key={index}
            series={one}
            color={COLORS[index % COLORS.length]}
            x={x}
            y={y}
            bar={{ width, offset: bars.indexOf(one) * width - slot / 2 }}
          />
        ))}
      </svg>
      <Legend names={names} />
    </figure>
  );
});
