package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.commonground.MergedPolicy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GateTest {
    @Test
    void decidesWithThePackedPolicy() {
        assertEquals("two", Gate.reviews(Map.of("env", "prod", "hotfix", false)));
        assertEquals("one", Gate.reviews(Map.of("env", "prod", "hotfix", true)));
        assertEquals("it depends on [hotfix]", Gate.reviews(Map.of("env", "prod")));
    }

    @Test
    void needsOnlyTheRuntimeAndJackson() {
        assertEquals(
                !Boolean.getBoolean("onClassPath"),
                MergedPolicy.class.getModule().isNamed());
        for (String absent : List.of(
                "org.apache.maven.plugin.Mojo",
                "org.sat4j.core.VecInt",
                "org.yaml.snakeyaml.Yaml",
                "dev.commonground.CommonGround")) {
            assertThrows(ClassNotFoundException.class, () -> Class.forName(absent));
        }
    }
}
