package dev.commonground.read;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.source.Place;
import dev.commonground.text.Phrases;

/**
 * How much a file may ask of the reader.
 *
 * @param bytes of one file
 * @param token characters in one name, text or comment line
 */
public record ReadLimits(long bytes, int token) {
    public static final ReadLimits POLICY = new ReadLimits(256L << 20, 65_536);

    /** Whatever a merge has written must load again. */
    public static final ReadLimits MERGED = new ReadLimits(Long.MAX_VALUE, 1 << 23);

    /** A table is held whole, so its file is smaller. */
    public static final ReadLimits TABLE = new ReadLimits(32L << 20, 65_536);

    /** Rows times columns, in all the tables of a file. */
    public static final int CELLS = 2_000_000;

    public static final int COLUMNS = 1_000;

    public static final int NESTING = 32;

    /** Characters with no YAML item in them, such as a run of comment lines. */
    public static final int SILENCE = 1 << 23;

    /** YAML allows a key 1,024 characters, and quoting may double a name. */
    public static final int ATTRIBUTE_NAME = 256;

    public static final int ALIASED_ITEMS = 2_000_000;
    public static final int ALIASED_ITEMS_PER_ITEM = 50;

    public static AlreadyReported tooDeep(Place place, FileProblems problems) {
        return problems.refuse(
                place,
                "lists and maps are nested deeper than the limit of " + NESTING,
                "look for brackets that are not closed, or add the file to `excludes` if it is not a policy.");
    }

    public static AlreadyReported tooLarge(String limit, FileProblems problems) {
        return problems.refuse(
                problems.at(1, 1),
                "the file is past the limit of " + limit,
                "remove what is no part of its tables, or split it into several files.");
    }

    /** Refuses a table that is too large to hold. */
    public static void checkArea(long cells, int columns, FileProblems problems) {
        if (cells > CELLS || columns > COLUMNS) {
            throw tooLarge(
                    columns > COLUMNS ? Phrases.count(COLUMNS, "column") : Phrases.count(CELLS, "cell"), problems);
        }
    }
}
