package dev.commonground.read.xlsx;

import dev.commonground.diagnostic.Finding;
import dev.commonground.read.table.Sheet;
import java.util.List;

/** One sheet of a workbook, with the findings to report if it is read. */
record Worksheet(String name, boolean isHidden, Sheet sheet, List<Finding> notes) {}
