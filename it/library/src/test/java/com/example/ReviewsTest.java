package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.commonground.MergedPolicy;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReviewsTest {
    @Test
    void mergesAndLoadsYamlOnTheModulePath() {
        MergedPolicy policy = Reviews.merged(Path.of("src/main/policies"), Path.of("target/merged"));

        assertEquals("dev.commonground", MergedPolicy.class.getModule().getName());
        assertEquals(
                "one",
                policy.decide(Map.of("env", "prod", "hotfix", true))
                        .get("review")
                        .value());
    }

    @Test
    void needsNoMavenClass() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.apache.maven.plugin.Mojo"));
    }
}
