package dev.commonground.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.testing.Policies;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test puts its letter at the end of the detector's second buffer, across that end, and after it. */
class CharsetDetectorTest {
    private static final int LINES = 3_276;

    private FileProblems problems;

    private Charset detect(String first, int indent, byte[] letter, String rest) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes((first + "1234567\n" + "123456789\n".repeat(LINES - 1) + " ".repeat(indent)).getBytes(UTF_8));
        bytes.writeBytes(letter);
        bytes.writeBytes(rest.getBytes(UTF_8));
        InputFile file = Policies.file("a.yaml", bytes.toByteArray());
        problems = new FileProblems(file.source());
        return CharsetDetector.detect(file, ReadLimits.POLICY, problems);
    }

    private void assertOneFindingAtTheLetter() {
        assertThat(problems.all()).map(finding -> finding.place().line()).containsExactly(LINES + 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7, 8})
    void utf8IsKnownWhereverALetterIsCut(int indent) throws IOException {
        assertThat(detect("ab", indent, "€".getBytes(UTF_8), "\nmore\n")).isEqualTo(UTF_8);
        assertThat(problems.all()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7, 8})
    void aLatinLetterIsFoundOnItsLine(int indent) throws IOException {
        for (String rest : new String[] {"\nmore\n", "e\n", ""}) {
            assertThat(detect("ab", indent, "é".getBytes(ISO_8859_1), rest).name())
                    .isEqualTo("windows-1252");
            assertOneFindingAtTheLetter();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7, 8})
    void aMixtureIsRefusedAtTheLatinLetter(int indent) {
        assertThatThrownBy(() -> detect("é", indent, "é".getBytes(ISO_8859_1), "\nmore\n"))
                .isInstanceOf(AlreadyReported.class);
        assertOneFindingAtTheLetter();
    }
}
