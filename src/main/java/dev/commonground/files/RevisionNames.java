package dev.commonground.files;

import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Finds the commit that a user means, or says how to get it. */
final class RevisionNames {
    private RevisionNames() {}

    /** A clone for CI has few branches of its own, so {@code main} may stand for {@code origin/main}. */
    static String commitOf(String name, Git git) throws IOException {
        List<String> remotes = Objects.toString(git.ask("remote"), "").lines().toList();
        String origin = remotes.isEmpty() || remotes.contains("origin") ? "origin" : remotes.get(0);
        String commit = git.commitOf(name);
        commit = commit != null ? commit : git.commitOf(origin + "/" + name);
        if (commit != null) {
            return commit;
        } else if (name.contains("..")) {
            throw new UsageException(
                    "`" + name
                            + "` is a range, and not one revision; name the earlier side alone, such as the commit that `git merge-base` prints");
        }
        boolean isShallow = "true".equals(git.ask("rev-parse", "--is-shallow-repository"));
        String fetch = remotes.isEmpty() ? "" : fetching(name, git, remotes, origin, isShallow);
        throw new UsageException(
                (isShallow ? "this shallow clone lacks the revision `" : "this repository has no revision `") + name
                        + "`; correct the name" + (fetch.isEmpty() ? "" : ", or fetch it with: git fetch " + fetch));
    }

    /** The arguments of a {@code git fetch} after which the name is found; empty if there are none. */
    private static String fetching(String name, Git git, List<String> remotes, String origin, boolean isShallow)
            throws IOException {
        String start = name.replaceFirst("[~^].*", "");
        if (git.commitOf(start) != null || git.commitOf(origin + "/" + start) != null) {
            return isShallow ? "--unshallow" : "";
        } else if (start.startsWith("-") || git.ask("check-ref-format", "--allow-onelevel", start) == null) {
            return "";
        } else if (start.matches("\\p{XDigit}{7,39}")) {
            // A server takes only the whole id of a commit.
            return (isShallow ? "--unshallow " : "") + Phrases.forShell(origin) + " "
                    + Phrases.forShell("+refs/heads/*:refs/remotes/" + origin + "/*");
        }
        String plain = start.replaceFirst("^refs/remotes/", "");
        String remote = remotes.stream()
                .filter(each -> plain.startsWith(each + "/"))
                .findFirst()
                .orElse(null);
        String theirs = remote == null ? plain : plain.substring(remote.length() + 1);
        String from = remote == null ? origin : remote;
        String refspec = start.matches("\\p{XDigit}{40,}")
                ? start
                : "+" + theirs + ":" + (plain.startsWith("refs/") ? plain : "refs/remotes/" + from + "/" + theirs);
        return (isShallow && start.equals(name) ? "--depth=1 " : "") + Phrases.forShell(from) + " "
                + Phrases.forShell(refspec);
    }
}
