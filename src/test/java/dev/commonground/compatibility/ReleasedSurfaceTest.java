package dev.commonground.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Everything in a release's {@code surface.txt} is still there. */
class ReleasedSurfaceTest {
    @ParameterizedTest
    @EnumSource
    void thePublicApi(Release release) throws IOException {
        assertThat(release.surface("api")).isNotEmpty().isSubsetOf(Surface.api());
    }

    @ParameterizedTest
    @EnumSource
    void theGoalsAndTheirParameters(Release release) throws Exception {
        assertThat(release.surface("goal")).isNotEmpty().isSubsetOf(Surface.goals());
    }

    @ParameterizedTest
    @EnumSource
    void theCommandsAndTheirFlags(Release release) throws IOException {
        assertThat(release.surface("flag")).isNotEmpty().isSubsetOf(Surface.flags());
    }

    @ParameterizedTest
    @EnumSource
    void theChecks(Release release) throws IOException {
        assertThat(release.surface("check")).isNotEmpty().isSubsetOf(Surface.checks());
    }
}
