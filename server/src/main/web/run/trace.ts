import uPlot from "uplot";
import { element, request } from "../shared/page";

/** A null pressure ends a stretch of readings. */
interface Curve {
  role: string;
  seconds: number[];
  pascals: (number | null)[];
}

const HEIGHT = 300;
/** uPlot's JoinNullMode.Expand: a gap reaches over the other gauges' times. */
const WIDEN_GAPS = 2;
/** The round numbers of seconds that may lie between two ticks. */
const TICKS = [1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, ...[1, 2, 6, 12, 24, 120, 1200].map((hours) => hours * 3600)];
const COLOURS = ["#14579e", "#c75400", "#1b7f5c", "#a23b8c", "#6b5b00", "#4a9cc9", "#59646f"];
const AXIS = { font: "13px system-ui, sans-serif", labelFont: "13px system-ui, sans-serif", stroke: "#59646f" };

function powerOfTen(exponent: number): string {
  return `10${[...String(exponent)].map((sign) => (sign === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)])).join("")}`;
}

function pressure(pascals: number | null): string {
  const [digits, exponent] = pascals?.toExponential(3).split("e") ?? [];
  return digits ? `${digits} × ${powerOfTen(Number(exponent))} Pa` : "–";
}

/** As the rest of the page gives the rig's time: 101:05:09. */
function clock(seconds: number): string {
  const two = (part: number) => String(Math.floor(part) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${two(seconds / 60)}:${two(seconds)}`;
}

function table(curve: Curve): uPlot.AlignedData {
  return [curve.seconds, curve.pascals];
}

/** The readings that no line reaches, such as a hand-read gauge's. In joined data, undefined is another gauge's time. */
function lone(plot: uPlot, series: number): number[] {
  const values: ArrayLike<number | null | undefined> = plot.data[series] ?? [];
  const own = Array.from(values, (value, index) => ({ value, index })).filter(({ value }) => value !== undefined);
  return own.filter(({ value }, i) => value && !own[i - 1]?.value && !own[i + 1]?.value).map(({ index }) => index);
}

/** Each gauge's pressure against rig time. Dragging zooms in, and a double click zooms out. */
export class Trace {
  private plot?: uPlot;
  private roles = "";

  constructor(
    private readonly section: HTMLElement,
    private readonly run: string,
  ) {
    new ResizeObserver(() => this.plot?.setSize({ width: section.clientWidth, height: HEIGHT })).observe(section);
  }

  async refresh(): Promise<void> {
    const all: Curve[] = await (await request(`${this.run}/trace`)).json();
    if (all.length === 0) {
      return;
    }
    const data = uPlot.join(
      all.map(table),
      all.map(() => [WIDEN_GAPS, WIDEN_GAPS]),
    );
    const roles = all.map((curve) => curve.role);
    if (this.plot && this.roles === roles.join()) {
      const { min, max } = this.plot.scales.x ?? {};
      const times = this.plot.data[0];
      this.plot.setData(data, min === times[0] && max === times[times.length - 1]);
      return;
    }
    this.roles = roles.join();
    this.plot?.destroy();
    element(".empty", this.section).hidden = true;
    this.plot = new uPlot(this.options(roles), data, element(".plot", this.section));
  }

  private options(roles: string[]): uPlot.Options {
    return {
      width: this.section.clientWidth,
      height: HEIGHT,
      scales: { x: { time: false }, y: { distr: 3, range: (_plot, min, max) => uPlot.rangeLog(min, max, 10, true) } },
      series: [
        { label: "Rig time", value: (_plot, seconds) => (seconds === null ? "–" : clock(seconds)) },
        ...roles.map((label, index) => ({
          label,
          stroke: COLOURS[index % COLOURS.length],
          width: 1.5,
          points: { show: false, filter: lone, size: 5, fill: COLOURS[index % COLOURS.length] },
          value: (_plot: uPlot, pascals: number | null) => pressure(pascals),
        })),
      ],
      axes: [
        { ...AXIS, label: "Rig time", size: 32, space: 90, incrs: TICKS, values: (_plot, splits) => splits.map(clock) },
        {
          ...AXIS,
          label: "Pressure / Pa",
          splits: (_plot, _axis, min, max) => {
            const lowest = Math.round(Math.log10(min));
            return Array.from({ length: Math.round(Math.log10(max)) - lowest + 1 }, (_, i) => 10 ** (lowest + i));
          },
          filter: (_plot, splits) => splits,
          values: (_plot, splits) => splits.map((value) => powerOfTen(Math.round(Math.log10(value)))),
        },
      ],
    };
  }
}
