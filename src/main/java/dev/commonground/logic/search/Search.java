package dev.commonground.logic.search;

/** One way to answer a {@link Question}. It is a step of the {@link SearchChain}. */
interface Search {
    /** {@code FOUND} and {@code NONE} are exact. {@code UNDECIDED} leaves the question to the next step. */
    SearchAnswer find(Question question);
}
