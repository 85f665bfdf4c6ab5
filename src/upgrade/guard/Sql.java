import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.sql.*;
import java.util.*;

/**
 * Runs the statements of one file on any database, and writes their rows to another.
 * Each line holds Base64 values between commas, with a hyphen for null. The first is the connection, and each other a
 * statement with its parameters. An empty line ends a statement's rows.
 */
public class Sql {
  public static void main(String[] files) throws Exception {
    List<String> lines = Files.readAllLines(Paths.get(files[0]));
    String[] account = valuesIn(lines.get(0));
    try (Connection database = DriverManager.getConnection(account[0], account[1], account[2]); PrintStream out = new PrintStream(files[1])) {
      for (String line : lines.subList(1, lines.size())) {
        String[] values = valuesIn(line);
        PreparedStatement statement = database.prepareStatement(values[0]);
        for (int index = 1; index < values.length; index++) statement.setString(index, values[index]);
        if (statement.execute()) print(statement.getResultSet(), out);
        out.print("\n");
      }
    } catch (SQLException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static String[] valuesIn(String line) {
    String[] values = line.split(",", -1);
    for (int index = 0; index < values.length; index++)
      values[index] = "-".equals(values[index]) ? null : new String(Base64.getDecoder().decode(values[index]), StandardCharsets.UTF_8);
    return values;
  }

  private static void print(ResultSet rows, PrintStream out) throws SQLException {
    ResultSetMetaData columns = rows.getMetaData();
    while (rows.next()) {
      for (int index = 1; index <= columns.getColumnCount(); index++) {
        byte[] value = bytesOf(rows, index, columns.getColumnType(index));
        out.print((value == null ? "-" : Base64.getEncoder().encodeToString(value)) + ",");
      }
      out.print("\n");
    }
  }

  private static byte[] bytesOf(ResultSet row, int index, int type) throws SQLException {
    if (type == Types.BLOB || type == Types.BINARY || type == Types.VARBINARY || type == Types.LONGVARBINARY) return row.getBytes(index);
    String text = row.getString(index);
    return text == null ? null : text.getBytes(StandardCharsets.UTF_8);
  }
}
