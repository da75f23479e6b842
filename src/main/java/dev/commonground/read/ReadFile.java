package dev.commonground.read;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.source.ParsedFile;

/** What a file says, and what has been found wrong with it so far. */
public record ReadFile(ParsedFile content, FileProblems problems) {}
