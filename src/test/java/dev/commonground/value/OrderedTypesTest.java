package dev.commonground.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.MergedPolicy;
import dev.commonground.check.CheckResult;
import dev.commonground.report.ConsoleReport;
import dev.commonground.testing.Policies;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Versions, addresses, times and instants, from a policy's text to a decision. */
class OrderedTypesTest {
    private static CheckResult run(String type, String condition) {
        return Policies.run("""
                attributes: {x: %s, hit: boolean}
                rules:
                  - {id: hit, when: {x: '%s'}, then: hit}
                  - {id: miss, when: {x: {not: '%2$s'}}, then: not hit}
                """.formatted(type, condition));
    }

    private static boolean meets(String type, String condition, Object value) {
        return Policies.load(Policies.yaml(run(type, condition)))
                .decide(Map.of("x", value))
                .get("hit")
                .value(Boolean.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version  | [1.0,2.0)          | 1 1.10 1.99.9 2.0-rc1 v1.5           | 0.9 1.0-rc1 2 2.0.0.Final
            version  | (,1.0],[1.2,)      | 0.1 1.0.0 1.2 1.10                   | 1.1 1.0.1 1.2-SNAPSHOT
            version  | [1.10]             | 1.10 1.10.0                          | 1.1
            version  | > 1.9              | 1.10 1.9-jre 1.9.0.1                 | 1.9 1.9-beta2
            ip       | 10.0.0.0/8         | 10.0.0.0 10.255.255.255 ::ffff:a00:1 | 9.255.255.255 11.0.0.0 ::a00:1
            ip       | 0.0.0.0/0          | 0.0.0.0 ::ffff:255.255.255.255       | :: ::1
            ip       | 2001:db8::/32      | 2001:DB8:0:0:0:0:0:1 2001:db8:ffff:: | 2001:db9:: 32.1.13.184
            ip       | ::/80              | :: ::fffe:ffff:ffff                  | ::ffff:0:0 0:0:0:0:1::
            ip       | ::ffff:10.1.0.0/112| 10.1.2.3                             | 10.2.0.0
            time     | 22:00..06:00       | 22:00 23:59:59 00:00 6:00            | 06:00:01 21:59:59 12:00
            time     | [22:00..00:00)     | 22:00 23:59:59                       | 00:00
            time     | [09:00..17:00)     | 09:00 16:59:59                       | 17:00 08:59:59
            datetime | >= 2026-03-01T09:00| 2026-03-01T10:00+01:00 2026-03-02    | 2026-03-01T09:59:59.999+0100
            """)
    void aConditionIsMetByJustItsValues(String type, String condition, String inside, String outside) {
        assertThat(inside.split(" ")).allMatch(value -> meets(type, condition, value));
        assertThat(outside.split(" ")).noneMatch(value -> meets(type, condition, value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version  | 2.x              | write the range `"[2,3)"`
            version  | latest           | `latest` is not a version
            version  | [2.0,1.0)        | with its lower end first
            ip       | 010.0.0.1        | with no leading zeros
            ip       | 10.0.0.1/8       | `10.0.0.1/8` is not a network
            ip       | 10.0.0.0/33      | is not a network
            ip       | 1::2::3          | is not an IP address
            ip       | 10.0.*           | such as `10.0.0.0/8`
            time     | 18:00..24:00     | leave the end out
            datetime | 2026-02-30T10:00 | is not a date and time
            """)
    void aBadConditionIsRefused(String type, String condition, String message) {
        CheckResult result = run(type, condition);

        assertThat(result.passed()).isFalse();
        assertThat(ConsoleReport.text(result)).contains(message);
    }

    @Test
    void javasOwnClassesServeAsFacts() throws Exception {
        assertThat(meets("ip", "10.0.0.0/8", InetAddress.getByAddress(new byte[] {10, 0, 0, 1})))
                .isTrue();
        assertThat(meets("time", "09:30", LocalTime.of(9, 30, 0, 500))).isTrue();
        assertThat(meets("date", "1970-01-01", Date.from(Instant.EPOCH))).isTrue();
        assertThat(meets("datetime", "2026-03-01T08:00Z", ZonedDateTime.parse("2026-03-01T09:00+01:00[Europe/Paris]")))
                .isTrue();
        assertThatThrownBy(() -> meets("version", "1.1", 1.10)).hasMessageContaining("cannot tell 1.1 from 1.10");
    }

    @Test
    void aVersionStaysAsItWasTypedAndNeedsFormatThree() {
        CheckResult result = Policies.run("""
                attributes: {old: boolean, least: version}
                rules: [{id: a, then: {least: 1.10}}, {id: b, when: old, then: {least: 2.0}}]
                """);
        MergedPolicy policy = Policies.load(Policies.json(result));

        assertThat(Policies.yaml(result)).startsWith("format: 3\n");
        assertThat(policy.decide(Map.of("old", false)).get("least").value()).isEqualTo("1.10");
        assertThat(policy.decide(Map.of("old", true)).get("least").value()).isEqualTo("2.0");
    }

    @Test
    void aNetworkIsShownAsOne() {
        assertThat(ConsoleReport.text(Policies.run("""
                attributes: {source: ip, open: boolean}
                rules: [{id: a, then: not open}, {id: b, when: {source: 10.1.0.0/16}, then: open}]
                """))).contains("when source in 10.1.0.0/16");
    }

    @Test
    void aBareTypeNameThatIsUsedAsAValueKeepsItsMeaningAndItsFormat() {
        CheckResult result = Policies.run("""
                attributes: {kind: version, ok: boolean}
                rules: [{id: a, when: {kind: version}, then: ok}]
                """);

        assertThat(Policies.yaml(result)).startsWith("format: 1\n").contains("kind: [version]");
    }

    @Test
    void aTableTakesEachNotation(@TempDir Path directory) throws IOException {
        CheckResult result = Policies.runIn(directory, "a.yaml", """
                attributes: {v: version, source: ip, at: time, verdict: [a, b]}
                tables: [{id: t, file: t.csv, wins: first}]
                """, "t.csv", """
                v,source,at,verdict
                "[1.0,2.0)","10.0.0.0/8, 192.168.0.0/16",22:00..06:00,a
                -,-,-,b
                """);
        MergedPolicy policy = Policies.load(Policies.json(result));
        Function<String, String> verdict =
                version -> policy.decide(Map.of("v", version, "source", "192.168.1.1", "at", "01:00"))
                        .get("verdict")
                        .value();

        assertThat(verdict.apply("1.10")).isEqualTo("a");
        assertThat(verdict.apply("2")).isEqualTo("b");
    }
}
