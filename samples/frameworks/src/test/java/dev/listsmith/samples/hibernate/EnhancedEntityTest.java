package dev.listsmith.samples.hibernate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.hibernate.Hibernate;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.internal.BytecodeProviderInitiator;
import org.junit.jupiter.api.Test;

class EnhancedEntityTest {
  @Test
  void aLazyPublicFieldIsLoadedWhenAQueryReadsIt() throws Exception {
    Class<?> essay = enhanced("Essay");
    try (EntityManagerFactory database =
        new PersistenceConfiguration("essays")
            .managedClass(essay)
            .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:essays")
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .createEntityManagerFactory()) {
      database.runInTransaction(
          db -> {
            db.createNativeQuery("insert into Essay (id, text) values (1, 'a'), (2, 'b')")
                .executeUpdate();
            List<Object> rows = List.of(db.find(essay, 1L), db.getReference(essay, 2L));
            assertThat(rows).noneMatch(row -> Hibernate.isPropertyInitialized(row, "text"));

            assertThat(QueryableList.factory(Object.class).copyOf(rows).call("texts"))
                .isEqualTo(List.of("a", "b"));
          });
    }
  }

  private Class<?> enhanced(String name) throws Exception {
    try (InputStream plain = getClass().getResourceAsStream(name + ".class")) {
      return MethodHandles.lookup()
          .defineClass(
              BytecodeProviderInitiator.buildDefaultBytecodeProvider()
                  .getEnhancer(new DefaultEnhancementContext())
                  .enhance(getClass().getPackageName() + "." + name, plain.readAllBytes()));
    }
  }
}
