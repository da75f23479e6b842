package dev.commonground.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource({"env,env", "docsOnly,docsonly", "' env ',env", "a b,a b", "'env\u00A0',env", "E\u0301,\u00E9", "'',''"})
    void foldsCaseFormAndSurroundingSpaces(String name, String key) {
        assertThat(Names.fold(name)).isEqualTo(key);
    }

    @Test
    void aNameThatNeedsNoTrimmingFoldsLikeOneThatDoes() {
        for (char c = 0; c < 0x250; c++) {
            for (String name : new String[] {c + "a", "a" + c, "a" + c + "a"}) {
                assertThat(Names.fold(name)).as("U+%04X", (int) c).isEqualTo(Names.fold(" " + name));
            }
        }
    }
}
