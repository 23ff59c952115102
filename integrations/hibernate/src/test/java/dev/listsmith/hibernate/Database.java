package dev.listsmith.hibernate;

import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hibernate.SessionFactory;
import org.hibernate.Version;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.cfg.Configuration;
import org.hibernate.resource.jdbc.spi.StatementInspector;

/** An embedded database that notes each statement. It uses only what Hibernate 6 and 7 share. */
final class Database implements AutoCloseable {
  static final boolean IS_HIBERNATE_6 = Version.getVersionString().startsWith("6.");

  private static final AtomicInteger OPENED = new AtomicInteger();

  final SessionFactory sessions;
  final List<String> statements = new ArrayList<>();
  private final String url = "jdbc:h2:mem:test" + OPENED.incrementAndGet();

  Database(Class<?>... entities) {
    Configuration configuration =
        new Configuration(
                new BootstrapServiceRegistryBuilder()
                    .applyClassLoader(entities[0].getClassLoader())
                    .build())
            .setProperty("hibernate.connection.url", url)
            .setProperty("hibernate.hbm2ddl.auto", "create-only")
            .setProperty("hibernate.hbm2ddl.halt_on_error", "true");
    StatementInspector notes =
        sql -> {
          statements.add(sql);
          return sql;
        };
    configuration.getProperties().put("hibernate.session_factory.statement_inspector", notes);
    List.of(entities).forEach(configuration::addAnnotatedClass);
    sessions = configuration.buildSessionFactory();
  }

  void run(Consumer<EntityManager> transaction) {
    sessions.inTransaction(transaction);
  }

  <T> T call(Function<EntityManager, T> transaction) {
    return sessions.fromTransaction(transaction);
  }

  /** Empties the database, and gives the rows of each table that had any. */
  Map<String, List<String>> drain() {
    statements.clear();
    Map<String, List<String>> tables = new TreeMap<>();
    try (Connection connection = DriverManager.getConnection(url);
        Statement sql = connection.createStatement()) {
      sql.execute("set referential_integrity false");
      for (String table :
          rows(
              sql,
              "select table_name from information_schema.tables where table_schema = 'PUBLIC'")) {
        List<String> rows = rows(sql, "select * from " + table);
        if (!rows.isEmpty()) {
          tables.put(table, rows);
          sql.execute("delete from " + table);
        }
      }
      sql.execute("set referential_integrity true");
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
    return tables;
  }

  private static List<String> rows(Statement sql, String query) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (ResultSet found = sql.executeQuery(query)) {
      while (found.next()) {
        List<String> cells = new ArrayList<>();
        for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
          cells.add(found.getString(i));
        }
        rows.add(String.join(" ", cells));
      }
    }
    rows.sort(null);
    return rows;
  }

  @Override
  public void close() {
    sessions.close();
  }
}
