package com.example;

import dev.commonground.CommonGround;
import dev.commonground.MergedPolicy;
import java.nio.file.Path;

/** Merges policies at run time, which takes the main artifact. */
public final class Reviews {
    private Reviews() {}

    public static MergedPolicy merged(Path policies, Path output) {
        CommonGround.policies(policies).merge(output);
        return MergedPolicy.load(output.resolve("merged-policy.yaml"));
    }
}
