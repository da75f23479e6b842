package dev.commonground.maven;

import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;

/** What the executions of one build tell each other. Only strings are shared, as each module may load the plugin's classes anew. */
final class BuildNotes {
    /** The things that can be noted of a module or a folder. */
    enum Topic {
        /** Of a module: some execution found policies to work on. */
        HAS_POLICIES,
        /** Of a module: {@code bundle} has run. */
        BUNDLED,
        /** Of a module: its bundle has been checked with the rules of another. */
        CHECKED_ELSEWHERE,
        /** Of a merged policy or a bundle: the id of the execution that attached it. */
        ATTACHED_BY,
        /** Of an output directory: the goal and the execution whose results are in it. */
        HELD_BY
    }

    private final SessionData data;

    BuildNotes(MavenSession session) {
        data = session.getRepositorySession().getData();
    }

    @Nullable
    String get(Topic topic, String subject) {
        return (String) data.get(key(topic, subject));
    }

    boolean has(Topic topic, MavenProject module) {
        return get(topic, module.getId()) != null;
    }

    void set(Topic topic, String subject, @Nullable String note) {
        data.set(key(topic, subject), note);
    }

    /** One object for all threads and class loaders. */
    static Object monitor(Topic topic, String subject) {
        return key(topic, subject).intern();
    }

    private static String key(Topic topic, String subject) {
        return "dev.commonground:" + topic + ":" + subject;
    }
}
