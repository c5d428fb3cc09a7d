package org.evolv.bench.guard;

import java.util.Map;
import org.evolv.bench.host.MarkdownTable;
import org.evolv.bench.suites.Entry;

/** Each path's ratio to its baseline, as bars on a logarithmic axis. */
final class Chart {
  private static final int LEFT = 330;
  private static final int DECADE = 150;
  private static final int ROW = 22;

  private Chart() {}

  static String of(Map<Entry, Double> ratios) {
    int bottom = 16 + ROW * ratios.size();
    StringBuilder svg =
        new StringBuilder(
            String.format(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 900 %d' width='900'"
                    + " font-family='Helvetica, Arial, sans-serif' font-size='13'>\n"
                    + "<title>Speed against the baseline</title><rect width='100%%' height='100%%'"
                    + " fill='#fff'/>\n",
                bottom + 50));
    for (int decade = 0; decade <= 3; decade++) {
      svg.append(
          String.format("<path d='M%d 10V%d' stroke='#ccc'/>", LEFT + DECADE * decade, bottom));
      svg.append(
          text(LEFT + DECADE * decade, bottom + 16, "middle", "1" + "0".repeat(decade) + "×"));
    }
    int y = 14;
    for (Map.Entry<Entry, Double> bar : ratios.entrySet()) {
      int length = (int) (DECADE * Math.max(0, Math.log10(bar.getValue())));
      svg.append(
          String.format(
              "<rect x='%d' y='%d' width='%d' height='16' fill='#0072b2'/>", LEFT, y, length));
      svg.append(
          text(
              LEFT - 8,
              y + 13,
              "end",
              bar.getKey().name() + ", against " + bar.getKey().baseline()));
      svg.append(
          text(LEFT + length + 6, y + 13, "start", MarkdownTable.brief(bar.getValue()) + "×"));
      y += ROW;
    }
    return svg
        + text(
            LEFT + 3 * DECADE / 2,
            bottom + 38,
            "middle",
            "times as fast as the baseline (logarithmic)")
        + "</svg>\n";
  }

  private static String text(int x, int y, String anchor, String words) {
    return String.format("<text x='%d' y='%d' text-anchor='%s'>%s</text>\n", x, y, anchor, words);
  }
}
