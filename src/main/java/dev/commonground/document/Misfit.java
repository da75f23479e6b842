package dev.commonground.document;

import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;

/**
 * A node that has the wrong shape for a path, or is no value of an attribute. The fact is then unknown.
 *
 * @param problem a sentence that begins with the node's path
 */
record Misfit(Location at, String problem, String advice) {
    static Misfit ofShape(Location at, String needed) {
        return new Misfit(
                at,
                nameOf(at) + " is " + at.node().shape().words + ", where " + needed + " should be",
                "correct the document there.");
    }

    static Misfit ofValue(Location at, BadValue bad) {
        return new Misfit(at, "at " + nameOf(at) + ", " + bad.title(), bad.advice());
    }

    static String nameOf(Location at) {
        return at.parent() == null ? "the document" : "`" + Phrases.shortened(at.path()) + "`";
    }
}
