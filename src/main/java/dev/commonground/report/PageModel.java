package dev.commonground.report;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Wording;
import dev.commonground.source.QuotedRule;
import dev.commonground.text.Phrases;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Values for a template of the page, by name. */
final class PageModel {
    private final Map<String, Object> values = new HashMap<>();

    /** Adds a value. A nested model, or a list of models, is added as its values. */
    PageModel with(String name, Object value) {
        values.put(name, value instanceof List<?> list ? Lists.map(list, PageModel::unwrap) : unwrap(value));
        return this;
    }

    /** Adds the first items of a list as models. If there are more, it also adds a note under the name {@code cut}. */
    <T> PageModel withFirst(String name, List<T> items, int most, String noun, Function<T, PageModel> model) {
        return with(name, Lists.map(Lists.first(items, most), model)).with("cut", cut(most, items.size(), noun));
    }

    /** The note that a section shows only some of its items; empty if it shows all. */
    static String cut(int shown, int all, String noun) {
        return shown < all ? "Showing " + Phrases.number(shown) + " of " + Phrases.count(all, noun) + "." : "";
    }

    static PageModel of(QuotedRule rule) {
        return new PageModel()
                .with("id", rule.id())
                .with("isFinal", rule.isFinal())
                .with("when", Wording.when(rule.when()))
                .with("then", rule.then().toString())
                .with("source", rule.place().shown());
    }

    Map<String, Object> values() {
        return values;
    }

    private static Object unwrap(Object value) {
        return value instanceof PageModel model ? model.values : value;
    }
}
