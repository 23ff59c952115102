package dev.listsmith.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.FilterType;
import org.springframework.data.annotation.Id;
import org.springframework.data.jdbc.repository.config.AbstractJdbcConfiguration;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.relational.core.mapping.Table;
import org.springframework.data.repository.Repository;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabase;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;

class JdbcTest {
  @Table("CITY")
  record City(@Id long id, String name) {}

  interface Cities extends DelegatingCollection<City, Cities> {}

  interface CityRepository extends Repository<City, Long> {
    String BY_PAIRS = "select * from city where (id, name) in (:pairs) order by id";

    @Query(BY_PAIRS)
    List<City> listed(List<Object[]> pairs);

    @Query(BY_PAIRS)
    Cities declared(List<Object[]> pairs);
  }

  @EnableJdbcRepositories(
      considerNestedRepositories = true,
      includeFilters =
          @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = CityRepository.class))
  @Configuration(proxyBeanMethods = false)
  static class App extends AbstractJdbcConfiguration {
    @Bean
    EmbeddedDatabase database() {
      return new EmbeddedDatabaseBuilder()
          .setType(EmbeddedDatabaseType.H2)
          .generateUniqueName(true)
          .build();
    }

    @Bean
    NamedParameterJdbcTemplate jdbc(DataSource database) {
      return new NamedParameterJdbcTemplate(database);
    }

    @Bean
    DataSourceTransactionManager transactionManager(DataSource database) {
      return new DataSourceTransactionManager(database);
    }
  }

  @Test
  void aParameterKeepsItsTypeArguments() {
    try (var app = Apps.start(App.class)) {
      app.getBean(NamedParameterJdbcTemplate.class)
          .getJdbcOperations()
          .execute(
              "create table city (id bigint, name varchar); insert into city values (1, 'Ash'), (2, 'Elm')");
      List<Object[]> pairs = List.of(new Object[] {1, "Ash"}, new Object[] {2, "Oak"});
      CityRepository cities = app.getBean(CityRepository.class);

      assertThat(cities.declared(pairs)).isEqualTo(cities.listed(pairs)).hasSize(1);
    }
  }
}
