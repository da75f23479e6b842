package dev.commonground.report;

import dev.commonground.source.QuotedRule;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.List;

/** The values for {@code cycle.mustache}: a ring, with conclusions as its nodes and rules as the arrows between them. */
final class CyclePicture {
    private static final int MOST_STOPS = 8;
    private static final int LONGEST_LABEL = 26;
    private static final int RADIUS_X = 250;
    private static final int RADIUS_Y = 115;

    private CyclePicture() {}

    static PageModel of(List<QuotedRule> cycle) {
        int stops = Math.min(cycle.size(), MOST_STOPS);
        List<PageModel> steps = new ArrayList<>();
        for (int stop = 0; stop < stops; stop++) {
            boolean isRest = stop == stops - 1 && stops < cycle.size();
            double before = 2 * Math.PI * (stop + 0.5) / stops;
            long heading = Math.round(StrictMath.toDegrees(
                    StrictMath.atan2(RADIUS_Y * StrictMath.sin(before), RADIUS_X * StrictMath.cos(before))));
            long side = Math.round(RADIUS_X * StrictMath.sin(before));
            String conclusion =
                    label(cycle.get(isRest ? cycle.size() - 1 : stop).then().toString());
            int halfWidth = 4 * conclusion.length() + 14;
            steps.add(new PageModel()
                    .with("arrow", at(before, 0, 0).with("heading", heading))
                    .with(
                            "by",
                            at(before, 16, 20)
                                    .with("anchor", side > 0 ? "start" : side < 0 ? "end" : "middle")
                                    .with(
                                            "label",
                                            isRest
                                                    ? Phrases.count(cycle.size() - stop, "more rule")
                                                    : label(cycle.get(stop).id())))
                    .with(
                            "stop",
                            at(2 * Math.PI * (stop + 1) / stops, 0, 0)
                                    .with("label", conclusion)
                                    .with("halfWidth", halfWidth)
                                    .with("width", 2 * halfWidth)));
        }
        return new PageModel()
                .with("size", Phrases.count(cycle.size(), "rule"))
                .with("radiusX", RADIUS_X)
                .with("radiusY", RADIUS_Y)
                .with("steps", steps);
    }

    private static String label(String text) {
        return Phrases.shortened(text, LONGEST_LABEL);
    }

    private static PageModel at(double angle, int outX, int outY) {
        return new PageModel()
                .with("x", Math.round((RADIUS_X + outX) * StrictMath.sin(angle)))
                .with("y", Math.round(-(RADIUS_Y + outY) * StrictMath.cos(angle)));
    }
}
