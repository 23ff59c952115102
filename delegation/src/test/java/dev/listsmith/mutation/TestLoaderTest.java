package dev.listsmith.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import org.junit.jupiter.api.Test;

class TestLoaderTest {
  static class Outsider {}

  @Test
  void loadsAnewWhateverUsesTheLibraryFromOutside() throws Exception {
    try (FreshTypes.TestLoader loader = new FreshTypes.TestLoader()) {
      assertThat(loader.loadClass(FreshTypes.class.getName())).isSameAs(FreshTypes.class);
      assertThat(loader.loadClass(DelegatingCollection.class.getName()))
          .isSameAs(DelegatingCollection.class);
      assertThat(loader.loadClass(Outsider.class.getName()).getClassLoader()).isSameAs(loader);
    }
  }
}
