package dev.commonground.report;

import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import java.util.List;

/** A cycle as a ring: conclusions are the stops, and rules the arrows between them. */
final class CyclePicture {
    private static final int MOST_STOPS = 8;
    private static final int LONGEST_LABEL = 26;
    private static final int RADIUS_X = 250;
    private static final int RADIUS_Y = 115;
    private static final int HALF_HEIGHT = 15;

    private CyclePicture() {}

    static void write(List<Rule> cycle, Markup html) {
        int stops = Math.min(cycle.size(), MOST_STOPS);
        html.add(
                "<svg class=\"cycle\" viewBox=\"-490 -150 980 300\" role=\"img\" aria-label=\"A circle of {}\">",
                Phrases.count(cycle.size(), "rule"));
        html.add("<ellipse rx=\"{}\" ry=\"{}\"/>", RADIUS_X, RADIUS_Y);
        for (int stop = 0; stop < stops; stop++) {
            boolean isRest = stop == stops - 1 && stops < cycle.size();
            double before = 2 * Math.PI * (stop + 0.5) / stops;
            long heading = Math.round(StrictMath.toDegrees(
                    StrictMath.atan2(RADIUS_Y * StrictMath.sin(before), RADIUS_X * StrictMath.cos(before))));
            html.add(
                    "<path d=\"M-7 -7L8 0L-7 7z\" transform=\"translate({} {}) rotate({})\"/>",
                    x(before, RADIUS_X),
                    y(before, RADIUS_Y),
                    heading);
            long x = x(before, RADIUS_X + 16);
            html.add(
                    "<text class=\"by\" x=\"{}\" y=\"{}\" text-anchor=\"{}\">{}</text>",
                    x,
                    y(before, RADIUS_Y + 20),
                    x > 0 ? "start" : x < 0 ? "end" : "middle",
                    isRest
                            ? Phrases.count(cycle.size() - stop, "more rule")
                            : label(cycle.get(stop).id()));
            stop(
                    label(cycle.get(isRest ? cycle.size() - 1 : stop).then().toString()),
                    2 * Math.PI * (stop + 1) / stops,
                    html);
        }
        html.add("</svg>\n");
    }

    private static void stop(String label, double angle, Markup html) {
        int halfWidth = 4 * label.length() + 14;
        html.add("<g transform=\"translate({} {})\">", x(angle, RADIUS_X), y(angle, RADIUS_Y));
        html.add(
                "<rect x=\"-{}\" y=\"-{}\" width=\"{}\" height=\"{}\" rx=\"{}\"/>",
                halfWidth,
                HALF_HEIGHT,
                2 * halfWidth,
                2 * HALF_HEIGHT,
                HALF_HEIGHT);
        html.add("<text text-anchor=\"middle\">{}</text></g>", label);
    }

    private static String label(String text) {
        return Phrases.shortened(text, LONGEST_LABEL);
    }

    private static long x(double angle, int radius) {
        return Math.round(radius * StrictMath.sin(angle));
    }

    private static long y(double angle, int radius) {
        return Math.round(-radius * StrictMath.cos(angle));
    }
}
