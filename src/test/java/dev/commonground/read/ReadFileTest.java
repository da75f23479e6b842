package dev.commonground.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.bind.Binder;
import dev.commonground.check.Checks;
import dev.commonground.files.Readers;
import dev.commonground.source.Terms;
import dev.commonground.testing.Policies;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An editor keeps what it has parsed of the files that did not change. */
class ReadFileTest {
    private static List<ReadFile> read(String... namesAndTexts) {
        return new Readers().read(Policies.files(namesAndTexts));
    }

    @Test
    void bindingAddsNothingToAParsedFile() {
        ReadFile rules =
                read("a.yaml", "rules: [{id: r, when: hotfix, then: ok}]").get(0);
        ReadFile vocabulary =
                read("v.yaml", "attributes: {hotfix: boolean, ok: boolean}").get(0);

        assertThat(Binder.bind(List.of(rules), Checks.TYPES).findings()).hasSize(2);
        assertThat(Binder.bind(List.of(rules, vocabulary), Checks.TYPES).findings())
                .isEmpty();
        assertThat(rules.findings()).isEmpty();
    }

    @Test
    void noListInAParsedFileCanBeChanged() throws Exception {
        List<ReadFile> files = read(
                "a.yaml",
                Files.readString(Path.of("src/test/resources/every-key.yaml")),
                "b.yaml",
                "rules: [{id: r, whn: x}]",
                "t.csv",
                "size,fee\n< 5,1\n>= 5,2\n");

        assertThat(listsIn(files.toArray()))
                .hasSizeGreaterThan(100)
                .allSatisfy(list -> assertThat(list.getClass()).isNotEqualTo(ArrayList.class));
    }

    private static List<List<?>> listsIn(Object... values) throws ReflectiveOperationException {
        List<List<?>> lists = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof List<?> list) {
                lists.add(list);
                lists.addAll(listsIn(list.toArray()));
            } else if (value instanceof Terms terms) {
                lists.addAll(listsIn(terms.asList()));
            } else if (value instanceof Record && !(value instanceof InputFile)) {
                for (RecordComponent part : value.getClass().getRecordComponents()) {
                    lists.addAll(listsIn(part.getAccessor().invoke(value)));
                }
            }
        }
        return lists;
    }
}
