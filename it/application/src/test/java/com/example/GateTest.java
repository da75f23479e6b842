package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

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
    void needsNoMavenClass() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.apache.maven.plugin.Mojo"));
    }
}
