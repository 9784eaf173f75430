package org.vaclab.uncertainty.tables;

import java.util.List;
import java.util.Set;

/**
 * One row of a table.
 *
 * @param line its line in the file, or its row in the worksheet
 * @param stored the positions of cells that a spreadsheet stored as numbers, whose decimal mark is beyond doubt
 */
public record Row(int line, List<String> cells, Set<Integer> stored) {

    /** The cell's text; empty beyond the end of the row. */
    public String cell(int position) {
        return position < cells.size() ? cells.get(position) : "";
    }

    boolean isBlank() {
        return cells.stream().allMatch(String::isEmpty);
    }

    /** Removes what surrounds a value without being part of it: blanks, marks of direction, Excel's ="…" and '. */
    static String clean(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        String text = cell.substring(start, end);
        if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1);
        }
        if (text.length() > 1 && text.startsWith("'")) {
            return text.substring(1, text.length() - (text.endsWith("'") ? 1 : 0));
        }
        return text;
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
