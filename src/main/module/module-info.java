/** The Java API. The goals and the command line run on the class path. */
module dev.commonground {
    requires com.fasterxml.jackson.core;
    requires com.samskivert.jmustache;
    requires java.xml;
    requires org.ow2.sat4j.core;
    requires org.yaml.snakeyaml;
    requires static org.apache.commons.compress;
    requires static org.apache.commons.csv;
    requires static org.dhatim.fastexcel.reader;
    requires static org.jspecify;

    exports dev.commonground;
}
