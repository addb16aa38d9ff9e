package org.sheaf.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sheaf.common.Refusal;
import org.sheaf.xml.Encoding;

/** The list of sources as a CSV file that a person may have saved from any spreadsheet. */
final class SourceTable {
    private static final int MOST_ROWS = 10_000;
    private static final int LAST_HEADER_ROW = 20;
    private static final Pattern FORMULA = Pattern.compile("(?s)'*[=+@\\t\\r-].*");

    /** The columns, with the other headers that they are known by. */
    enum Column {
        NAME("source|имя|название|источник"),
        URL("baseurl|address|адрес|ссылка"),
        PREFIX("metadataprefix|format|формат|префикс"),
        SETS("set|набор|наборы"),
        SCHEDULE("расписание"),
        TIMEZONE("zone|часовойпояс"),
        PRIVATE("закрытый|скрытый"),
        PAUSED("приостановлен|пауза"),
        ENCODING("кодировка"),
        DELAY("задержка"),
        FULL_EVERY("полныйсбор");

        private final String others;

        Column(String others) {
            this.others = others;
        }

        String header() {
            return name().toLowerCase(Locale.ROOT);
        }

        static Optional<Column> headed(String cell) {
            String key = cell.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
            return Arrays.stream(values())
                    .filter(column -> key.matches(column.header().replace("_", "") + "|" + column.others))
                    .findFirst();
        }
    }

    /** A row that is not empty, with the cells of the columns that the file has. Rows are numbered as a spreadsheet does. */
    record Row(long number, Map<Column, String> cells) {}

    /** {@code ignored} holds the headers that name no column. */
    record Table(List<Row> rows, List<String> ignored) {}

    private SourceTable() {}

    /** With a byte-order mark, without which spreadsheets misread UTF-8, and with no cell that is a formula. */
    static byte[] write(List<Map<Column, String>> rows) {
        StringBuilder text = new StringBuilder("\uFEFF")
                .append(CSVFormat.DEFAULT.format(
                        Arrays.stream(Column.values()).map(Column::header).toArray()))
                .append("\r\n");
        for (Map<Column, String> row : rows) {
            Stream<String> cells = Arrays.stream(Column.values())
                    .map(column -> row.getOrDefault(column, ""))
                    .map(cell -> FORMULA.matcher(cell).matches() ? "'" + cell : cell);
            text.append(CSVFormat.DEFAULT.format(cells.toArray())).append("\r\n");
        }
        return text.toString().getBytes(UTF_8);
    }

    static Table read(byte[] file) {
        if (file.length > 1
                && ((file[0] == 'P' && file[1] == 'K') || (file[0] == (byte) 0xD0 && file[1] == (byte) 0xCF))) {
            throw Refusal.invalid("The file is a workbook and not CSV; save the sheet as CSV and send that.");
        }
        String text = Encoding.decode(file).replaceFirst("[\\x1A\\x00]+$", "");
        for (char separator : ",;\t|".toCharArray()) {
            Optional<Table> table = read(text, separator);
            if (table.isPresent()) {
                return table.get();
            }
        }
        throw Refusal.invalid("The file has no header row with a column \"url\"; export the list to see its form.");
    }

    private static Optional<Table> read(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get();
        List<String> headers = List.of();
        List<Row> rows = new ArrayList<>();
        long number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                number = record.getRecordNumber();
                List<String> cells = record.stream().map(SourceTable::cell).toList();
                if (headers.isEmpty() && number > LAST_HEADER_ROW) {
                    break;
                } else if (headers.isEmpty()) {
                    headers =
                            cells.stream().anyMatch(cell -> Column.headed(cell).equals(Optional.of(Column.URL)))
                                    ? cells
                                    : headers;
                } else if (!cells.equals(headers) && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(row(number, headers, cells));
                }
                if (rows.size() > MOST_ROWS) {
                    throw new Refusal(
                            Refusal.Kind.TOO_LARGE,
                            "The file has more than the limit of " + MOST_ROWS + " rows; split it.");
                }
            }
        } catch (IOException | UncheckedIOException e) {
            if (!headers.isEmpty()) {
                throw Refusal.invalid("Row " + (number + 1)
                        + " has a quotation mark that is never closed; correct it and send the file again.");
            }
        }
        return headers.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table(
                        rows,
                        headers.stream()
                                .filter(header -> !header.isEmpty()
                                        && Column.headed(header).isEmpty())
                                .toList()));
    }

    private static Row row(long number, List<String> headers, List<String> cells) {
        Map<Column, String> known = new EnumMap<>(Column.class);
        for (int i = 0; i < headers.size(); i++) {
            String cell = i < cells.size() ? cells.get(i) : "";
            Column.headed(headers.get(i))
                    .ifPresent(column ->
                            known.merge(column, cell, (one, other) -> column == Column.SETS ? one + " " + other : one));
        }
        if (cells.stream().skip(headers.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw Refusal.invalid("Row " + number
                    + " has more cells than the header; put quotation marks round a cell that holds the separator.");
        }
        return new Row(number, known);
    }

    private static String cell(String given) {
        String cell = given.replaceAll("[\\u00A0\\u202F]", " ")
                .replaceAll("[\\x00\\u200B\\uFEFF]", "")
                .strip();
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }
}
