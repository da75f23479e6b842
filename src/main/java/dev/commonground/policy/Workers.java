package dev.commonground.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs jobs on as many threads as there are processors. All have ended when it returns, even if one has failed. */
public final class Workers {
    private final List<Runnable> jobs;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Workers(List<Runnable> jobs) {
        this.jobs = jobs;
    }

    /** Work that is not large is not worth starting threads for, and runs on the calling one. */
    public static void run(List<Runnable> jobs, boolean isLarge) {
        Workers workers = new Workers(jobs);
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int i = 1;
                isLarge && i < Math.min(jobs.size(), Runtime.getRuntime().availableProcessors());
                i++) {
            helpers.add(
                    CompletableFuture.runAsync(workers::work, job -> new Thread(job, "common-ground-worker").start()));
        }
        workers.work();
        helpers.forEach(CompletableFuture::join);
        Throwable thrown = workers.failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        }
    }

    private void work() {
        try {
            for (int job = next.getAndIncrement();
                    job < jobs.size() && failure.get() == null;
                    job = next.getAndIncrement()) {
                jobs.get(job).run();
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }
}
