package dev.commonground.read;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.source.Place;
import dev.commonground.text.Phrases;

/**
 * Limits on the size of input.
 *
 * @param bytes the most bytes in one file
 * @param token the most characters in one name, text or comment line
 * @param nesting the most lists and maps within each other
 */
public record ReadLimits(long bytes, int token, int nesting) {
    private static final int NESTING = 32;

    /** The limits for the documents that gates judge. They are read one at a time, so a file of them may have any size. */
    public static final ReadLimits DOCUMENT = new ReadLimits(Long.MAX_VALUE, 1 << 21, 200);

    /** The most keys, values, lists and maps that are kept of one document. A long text counts as several. */
    public static final int DOCUMENT_ITEMS = 1_000_000;

    public static final int CHARACTERS_PER_ITEM = 64;

    public static final ReadLimits POLICY = new ReadLimits(256L << 20, 65_536, NESTING);

    /** The limits for merged policies, which are wide enough for anything that a merge writes. */
    public static final ReadLimits MERGED = new ReadLimits(Long.MAX_VALUE, 1 << 23, NESTING);

    /** The limits for tables. They are lower, as a table is held in memory whole. */
    public static final ReadLimits TABLE = new ReadLimits(32L << 20, 65_536, NESTING);

    /** The most cells, as rows times columns, in all the tables of a file. */
    public static final int CELLS = 2_000_000;

    public static final int COLUMNS = 1_000;

    /** The most characters in a row that hold no YAML item, such as comment lines. */
    public static final int SILENCE = 1 << 23;

    /** The longest name of an attribute. YAML allows a key 1,024 characters, and quoting may double a name's length. */
    public static final int ATTRIBUTE_NAME = 256;

    public static final int ALIASED_ITEMS = 2_000_000;
    public static final int ALIASED_ITEMS_PER_ITEM = 50;

    public static AlreadyReported documentTooLarge(Place place, FileProblems problems) {
        return problems.refuse(
                place,
                "the document is larger than the limit of " + Phrases.count(DOCUMENT_ITEMS, "item"),
                "split it into several documents.");
    }

    public AlreadyReported tooDeep(Place place, FileProblems problems) {
        return problems.refuse(
                place,
                "lists and maps are nested deeper than the limit of " + nesting,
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
