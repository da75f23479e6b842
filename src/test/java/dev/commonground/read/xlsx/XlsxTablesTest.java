package dev.commonground.read.xlsx;

import static dev.commonground.testing.Policies.answer;
import static dev.commonground.testing.Policies.troubles;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.commonground.check.CheckResult;
import dev.commonground.report.ConsoleReport;
import dev.commonground.run.RunOptions;
import dev.commonground.testing.Policies;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbooks are written by Apache POI, and read by another library. */
class XlsxTablesTest {
    private final XSSFWorkbook book = new XSSFWorkbook();
    private final XSSFSheet rates = sheet("Rates", "kind,value", "a,x", "b,y");

    private XSSFSheet sheet(String name, String... rows) {
        XSSFSheet sheet = book.createSheet(name);
        for (String row : rows) {
            XSSFRow cells = sheet.createRow(sheet.getPhysicalNumberOfRows());
            String[] texts = row.split(",", -1);
            IntStream.range(0, texts.length)
                    .filter(at -> !texts[at].isEmpty())
                    .forEach(at -> cells.createCell(at).setCellValue(texts[at]));
        }
        return sheet;
    }

    private XSSFCell cell(String address) {
        CellReference at = new CellReference(address);
        return rates.getRow(at.getRow()).createCell(at.getCol());
    }

    private void number(String address, double value, String format) {
        XSSFCellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        XSSFCell cell = cell(address);
        cell.setCellValue(value);
        cell.setCellStyle(style);
    }

    private byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return out.toByteArray();
    }

    private static CheckResult read(byte[] bytes) {
        return Policies.run(RunOptions.defaults(), List.of(Policies.file("t.xlsx", bytes)));
    }

    /** The workbook, with the XML of its first sheet changed. */
    private byte[] edited(UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes()));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                byte[] content = in.readAllBytes();
                zip.write(
                        entry.getName().endsWith("sheet1.xml")
                                ? edit.apply(new String(content, UTF_8)).getBytes(UTF_8)
                                : content);
            }
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    0.5                 | 0%              | 0.5
    0.1                 | General         | 0.1
    0.30000000000000004 | General         | 0.3
    1.125               | #,##0.000       | 1.125
    1500                | #,##0 "days"    | 1500
    1500                | [Red]0.00E+00   | 1500
    1234                | 00000           | 01234
    46023               | m/d/yy          | 2026-01-01
    46023               | dd.mm.yyyy      | 2026-01-01
    46023               | [$-407]d. mmmm  | 2026-01-01
    """)
    void aCellMeansWhatItsOwnerSees(double stored, String format, String seen) throws IOException {
        number("B2", stored, format);
        number("B3", stored, format);
        assertThat(answer(read(bytes()), "value", "kind", "a")).isEqualTo(seen);
    }

    @Test
    void honoursThe1904System() throws IOException {
        book.getCTWorkbook().getWorkbookPr().setDate1904(true);
        number("B2", 44561, "yyyy-mm-dd");
        assertThat(answer(read(bytes()), "value", "kind", "a")).isEqualTo("2026-01-01");
    }

    @Test
    void aMergedCellHoldsForAllItsRows() throws IOException {
        book.removeSheetAt(0);
        XSSFSheet sheet = sheet("Rates", "Tariff", "When,,Then", "kind,size,value", "a,s,x", ",l,y", "b,-,z");
        Stream.of("A1:C1", "A2:B2", "A4:A5").map(CellRangeAddress::valueOf).forEach(sheet::addMergedRegion);
        CheckResult result = read(bytes());
        assertThat(troubles(result)).isEmpty();
        assertThat(answer(result, "value", "kind", "a", "size", "l")).isEqualTo("y");
        assertThat(answer(result, "value", "kind", "b", "size", "l")).isEqualTo("z");
    }

    @Test
    void aFormulaGivesItsStoredValue() throws IOException {
        cell("B2").setCellFormula("2*21");
        cell("A3").setCellFormula("LOWER(\"B\")");
        number("B3", 1, "General");
        assertThat(ConsoleReport.text(read(bytes())))
                .contains("t.xlsx:2:2: invalid: Rates!B2: the formula has no stored value");
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        assertThat(answer(read(bytes()), "value", "kind", "a")).isEqualTo("42");
        assertThat(answer(read(bytes()), "value", "kind", "b")).isEqualTo("1");
    }

    @Test
    void refusesErrorsTimesAndFormatsThatMislead() throws IOException {
        cell("A2").setCellFormula("1/0");
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        cell("B2").setCellErrorValue(FormulaError.NA);
        number("A3", 5, "\">= \"0");
        number("B3", 46023.5, "yyyy-mm-dd hh:mm");
        assertThat(ConsoleReport.text(read(bytes())))
                .contains(
                        "Rates!A2: the cell holds the error `#DIV/0!`",
                        "Rates!B2: the cell holds the error `#N/A`",
                        "Rates!A3: the cell's format shows a comparison",
                        "Rates!B3: the date has a time of day");
    }

    @Test
    void readsTimesForAttributesThatAreDeclaredSo(@TempDir Path folder) throws IOException {
        number("A2", 9.5 / 24, "h:mm");
        number("A3", 22.0 / 24, "h:mm");
        number("B2", 46023.5, "yyyy-mm-dd hh:mm");
        number("B3", 46024, "yyyy-mm-dd hh:mm");
        Files.write(folder.resolve("t.xlsx"), bytes());
        Policies.write(folder, "a.yaml", "attributes: {kind: time, value: datetime}\ntables: [{id: t, file: t.xlsx}]");

        CheckResult result = Policies.run(RunOptions.defaults(), folder);

        assertThat(answer(result, "value", "kind", "09:30")).isEqualTo("2026-01-01T12:00:00Z");
        assertThat(answer(result, "value", "kind", "22:00")).isEqualTo("2026-01-02T00:00:00Z");
    }

    @Test
    void readsWhatIsHiddenWithANote() throws IOException {
        rates.getRow(2).setZeroHeight(true);
        rates.setColumnHidden(0, true);
        CheckResult result = read(bytes());
        assertThat(answer(result, "value", "kind", "b")).isEqualTo("y");
        assertThat(ConsoleReport.text(result))
                .contains(
                        "table-reading: Rates!A3: hidden rows are read like any others: 3",
                        "hidden columns are read like any others: A");
    }

    @Test
    void readsEachSheetThatHoldsATable(@TempDir Path folder) throws IOException {
        sheet("Notes", "Ask finance");
        sheet("Fees", "value,fee", "x,1", "x,2", "y,3");
        CheckResult result = read(bytes());
        assertThat(ConsoleReport.text(result))
                .contains(
                        "the sheet `Notes` is left out",
                        "conflict: Fees!A2: t/Fees.1 contradicts t/Fees.2",
                        "t.xlsx:3 (Fees!A3)");

        Files.write(folder.resolve("t.xlsx"), bytes());
        String policy = "attributes: {kind: [a, b], value: [x, y]}\ntables: [{id: r, file: t.xlsx%s}]";
        assertThat(ConsoleReport.text(Policies.runIn(folder, "a.yaml", policy.formatted(""))))
                .contains("has tables in several sheets: Rates and Fees");
        assertThat(ConsoleReport.text(Policies.runIn(folder, "a.yaml", policy.formatted(", sheet: Rats"))))
                .contains("did you mean `Rates`?");
        assertThat(Policies.runIn(folder, "a.yaml", policy.formatted(", sheet: Rates"))
                        .findings())
                .isEmpty();
    }

    @Test
    void refusesWhatIsTooLargeOrReachesOutside() throws IOException {
        Map<String, UnaryOperator<String>> edits = Map.of(
                "has a DOCTYPE",
                        xml -> xml.replaceFirst(
                                "<worksheet", "<!DOCTYPE w [<!ENTITY e SYSTEM 'other.txt'>]><worksheet"),
                "between two tags", xml -> xml.replace("<sheetData>", "<sheetData>" + " ".repeat(5_000_000)),
                "100 nested elements", xml -> xml.replace("<sheetData>", "<sheetData>" + "<a>".repeat(200)),
                "1,000 columns", xml -> xml.replace("r=\"B3\"", "r=\"XFD3\""),
                "2,000,000 cells",
                        xml -> xml.replace(
                                "</sheetData>", "<row><c r='ALA9'><v>1</v></c></row>".repeat(3_000) + "</sheetData>"),
                "formatted ones",
                        xml -> xml.replace("</sheetData>", "<row><c r='XFD9'/></row>".repeat(5_000) + "</sheetData>"),
                "is damaged", xml -> xml.replace("</sheetData>", ""));
        for (Map.Entry<String, UnaryOperator<String>> edit : edits.entrySet()) {
            assertThat(ConsoleReport.text(read(edited(edit.getValue())))).contains("[ERROR] t.xlsx:", edit.getKey());
        }
        assertThat(ConsoleReport.text(read("kind,value".getBytes(UTF_8)))).contains("this is not an .xlsx workbook");
        assertThat(ConsoleReport.text(read(Arrays.copyOf(bytes(), 900)))).contains("the workbook cannot be read");
    }
}
