package dev.commonground.bench;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** The baseline: a process that reads a folder's SnakeYAML events on one thread, and does nothing with them. */
public final class EventReading {
    private EventReading() {}

    public static void main(String[] args) throws IOException {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        long events = 0;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(args[0]))) {
            for (Path file : files) {
                try (Reader in = Files.newBufferedReader(file)) {
                    ParserImpl parser = new ParserImpl(new StreamReader(in), options);
                    while (!(parser.getEvent() instanceof StreamEndEvent)) {
                        events++;
                    }
                }
            }
        }
        System.out.println(events);
    }
}
