package dev.commonground.collect;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs jobs on as many threads as there are processors. All have ended when it returns, even if one has failed. */
public final class Workers {
    private static final long WARM_UP_MILLIS = 2_000;

    private final List<Runnable> jobs;
    private final CountDownLatch allTaken = new CountDownLatch(1);
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Workers(List<Runnable> jobs) {
        this.jobs = jobs;
    }

    /** Work that is not large is not worth starting threads for, and runs on the calling one. */
    public static void run(List<Runnable> jobs, boolean isLarge) {
        run(jobs, isLarge ? Runtime.getRuntime().availableProcessors() : 1, 0);
    }

    /**
     * For jobs that all run the same code. Until that is compiled, threads fight over its profile counters, so the last
     * processor is left to the compiler at first.
     */
    public static void runAlike(List<Runnable> jobs) {
        run(jobs, Runtime.getRuntime().availableProcessors(), WARM_UP_MILLIS);
    }

    private static void run(List<Runnable> jobs, int processors, long lastWaitsMillis) {
        Workers workers = new Workers(jobs);
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(jobs.size(), processors); i++) {
            long wait = i == processors - 1 ? lastWaitsMillis : 0;
            helpers.add(CompletableFuture.runAsync(
                    () -> workers.workAfter(wait), job -> new Thread(job, "common-ground-worker").start()));
        }
        workers.work();
        workers.allTaken.countDown();
        helpers.forEach(CompletableFuture::join);
        Throwable thrown = workers.failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        }
    }

    private void workAfter(long millis) {
        try {
            if (!allTaken.await(millis, TimeUnit.MILLISECONDS)) {
                work();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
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
