package dev.commonground.bench;

import dev.commonground.MergedPolicy;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a diff is measured against: a process that loads some merged policies. */
public final class Loading {
    private Loading() {}

    public static void main(String[] args) {
        System.out.println(
                Stream.of(args).map(Path::of).map(MergedPolicy::load).toList().size());
    }
}
