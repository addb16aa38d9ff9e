package org.sheaf.web.access;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Reads a data folder's database from outside. */
final class Tables {
    private Tables() {}

    /** Every row of every table, as text. */
    static List<String> dump(Path folder) {
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("sheaf.db"))) {
            List<String> all = new ArrayList<>();
            for (String table : rows(database, "SELECT name FROM sqlite_master WHERE type = 'table'")) {
                rows(database, "SELECT * FROM " + table).forEach(row -> all.add(table + ": " + row));
            }
            return all;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<String> rows(Connection database, String sql) throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            List<String> rows = new ArrayList<>();
            while (result.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    row.add(result.getString(i));
                }
                rows.add(row.toString());
            }
            return rows;
        }
    }
}
