package dev.commonground.collect;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs jobs on as many threads as there are processors. */
public final class Workers {
    private final List<Runnable> jobs;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Workers(List<Runnable> jobs) {
        this.jobs = jobs;
    }

    /** If a job fails, no further one is started, and its exception is thrown once the running ones have ended. */
    public static void run(List<Runnable> jobs) {
        Workers workers = new Workers(jobs);
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(jobs.size(), Runtime.getRuntime().availableProcessors()); i++) {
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
            while (failure.get() == null) {
                int job = next.getAndIncrement();
                if (job >= jobs.size()) {
                    return;
                }
                jobs.get(job).run();
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }
}
