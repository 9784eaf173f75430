package org.vaclab.uncertainty.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.vaclab.uncertainty.evaluation.Evaluation;
import org.vaclab.uncertainty.evaluation.Readings;
import org.vaclab.uncertainty.evaluation.Setup;
import org.vaclab.uncertainty.results.Results;

class ExportTest {
    private static Results results(String table) {
        return Evaluation.evaluate(
                Setup.parse(
                        "method: comparison\nmeasurand: error\nreference: {budget: [{name: '@SUM(1)', u: 0.4 %}]}",
                        "setup.yaml"),
                Readings.parse("point,reference [Pa],uuc =1+1 [Pa]\n" + table, "readings.csv"));
    }

    @Test
    void textNeverBecomesAFormulaInCsvAndNumbersStayNumbers() throws IOException {
        StringWriter points = new StringWriter();
        StringWriter budgets = new StringWriter();
        Spreadsheets.writePointsCsv(results("-A1,10,9.5"), points);
        Spreadsheets.writeBudgetsCsv(results("-A1,10,9.5"), budgets);
        assertThat(points.toString())
                .startsWith("\uFEFFitem,point,pressure [Pa],measurand,value,u,k,U,unit")
                .contains("'=1+1,'-A1,10.0,error,-0.5,0.05,2.0,0.1,Pa");
        assertThat(budgets.toString()).contains(",'@SUM(1),");
    }

    @Test
    void aWorkbookHoldsTextAsTextAndEveryRow() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Spreadsheets.writeXlsx(
                results(IntStream.range(0, 1100)
                        .mapToObj(i -> "=A" + i + ",10,9.5\n")
                        .collect(Collectors.joining())),
                bytes);
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(book.getSheets().map(Sheet::getName)).containsExactly("Results", "Budgets", "Remarks");
            List<Row> rows = book.getFirstSheet().read();
            assertThat(rows).hasSize(1101);
            Row last = rows.get(1100);
            assertThat(last.getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(last.getCell(1).asString()).isEqualTo("=A1099");
            assertThat(last.getCell(4).asNumber()).isEqualByComparingTo("-0.5");
        }
    }

    @Test
    void theTerminalGetsRoundedNumbersAndNoControlCharacters() {
        String text = TextReport.of(results("a\u001B[2Jb,10,9.5"), true);
        assertThat(text)
                .containsPattern("10\\.000 +9\\.5000 +−0\\.50 +0\\.10 +2")
                .containsPattern("non-uniformity .* 36\\.0")
                .doesNotContain("\u001B");
    }
}
