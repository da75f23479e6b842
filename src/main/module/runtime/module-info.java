/** The part of the Java API that loads a merged policy and decides with it. To load YAML, an application requires SnakeYAML itself. */
module dev.commonground {
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;
    requires static org.yaml.snakeyaml;

    exports dev.commonground;
}
