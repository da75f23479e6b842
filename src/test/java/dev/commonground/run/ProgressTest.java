package dev.commonground.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void aLongRunSaysWhatItIsDoing() throws InterruptedException {
        BlockingQueue<String> lines = new LinkedBlockingQueue<>();
        try (Progress progress = new Progress((level, text) -> lines.add(text), 1)) {
            progress.accept("merging");
            String line = lines.take();
            while (line.contains("looking for")) {
                line = lines.take();
            }
            assertThat(line).isEqualTo("Working: merging ...");
        }
    }
}
