package dev.listsmith.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws a bar for each row's ratio, and a tick for its target, as SVG. */
final class Chart {
  private static final int LEFT = 520;
  private static final int WIDTH = 400;
  private static final int TOP = 44;
  private static final int LINE = 24;

  private Chart() {}

  private record Bar(String name, double ratio, double target) {}

  static String of(List<Outcome> outcomes) {
    List<Bar> rows = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      for (Target target : outcome.row().targets()) {
        if (target instanceof Target.Ratio ratio) {
          rows.add(new Bar(outcome.row().name(), outcome.ratio(), ratio.most()));
        }
      }
    }
    double scale =
        WIDTH
            / rows.stream().mapToDouble(row -> Math.max(row.target(), row.ratio())).max().orElse(1);
    int bottom = TOP + LINE * rows.size();
    StringBuilder svg = new StringBuilder();
    line(
        svg,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>",
        LEFT + WIDTH + 20,
        bottom + 26);
    line(svg, "<rect width='100%%' height='100%%' fill='white'/>");
    line(
        svg,
        "<text x='10' y='22' font-weight='bold'>Listsmith's time as a multiple of the baseline's. Shorter is better; a tick is the target.</text>");
    for (int i = 0; i < rows.size(); i++) {
      Bar row = rows.get(i);
      int y = TOP + LINE * i;
      double ratio = row.ratio();
      line(svg, "<text x='10' y='%d'>%s</text>", y + 13, row.name().replace("`", ""));
      line(
          svg,
          "<rect x='%d' y='%d' width='%.0f' height='17' fill='%s'/>",
          LEFT,
          y,
          ratio * scale,
          ratio <= row.target() ? "#9cc3e6" : "#f2b880");
      line(svg, "<text x='%d' y='%d'>%.2f</text>", LEFT + 4, y + 13, ratio);
      line(
          svg,
          "<rect x='%.0f' y='%d' width='2' height='21'/>",
          LEFT + row.target() * scale - 1,
          y - 2);
    }
    line(
        svg,
        "<path d='M%.0f %d V%d' stroke='gray' stroke-dasharray='3'/>",
        LEFT + scale,
        TOP - 6,
        bottom);
    line(
        svg,
        "<text x='%.0f' y='%d' text-anchor='middle'>1.0</text></svg>",
        LEFT + scale,
        bottom + 15);
    return svg.toString();
  }

  @com.google.errorprone.annotations.FormatMethod
  private static void line(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
