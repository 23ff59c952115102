package dev.listsmith.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.samples.docs.DocPage;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** Each artifact is a module with the name of its one API package. */
@ParameterizedClass
@CsvSource({
  "core,                  dev.listsmith.query",
  "delegation,            dev.listsmith",
  "processor,             dev.listsmith.processor",
  "integrations/jackson2, dev.listsmith.jackson2",
  "integrations/jackson3, dev.listsmith.jackson3",
  "integrations/gson,     dev.listsmith.gson",
  "integrations/spring,   dev.listsmith.spring",
  "integrations/hibernate, dev.listsmith.hibernate"
})
record PublishedJarsIT(Path folder, String api) {
  @Test
  void theModuleExportsOnlyItsApi() {
    ModuleDescriptor module = ModuleFinder.of(jar("")).find(api).orElseThrow().descriptor();

    assertThat(module.isAutomatic()).isFalse();
    assertThat(module.exports())
        .filteredOn(export -> !export.isQualified())
        .extracting(ModuleDescriptor.Exports::source)
        .containsExactly(api);
  }

  @Test
  void theSourcesJarHasTheSourceOfEveryClass() throws IOException {
    List<String> sources =
        entries("").stream()
            .filter(name -> name.endsWith(".class") && !name.contains("$"))
            .map(name -> name.replace(".class", ".java"))
            .toList();

    assertThat(entries("-sources")).contains("module-info.java").containsAll(sources);
  }

  @Test
  void theJavadocJarCoversOnlyTheApi() throws IOException {
    assertThat(entries("-javadoc"))
        .filteredOn(name -> name.endsWith("package-summary.html"))
        .containsExactly(api + "/" + api.replace('.', '/') + "/package-summary.html");
  }

  private List<String> entries(String suffix) throws IOException {
    try (ZipFile jar = new ZipFile(jar(suffix).toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  private Path jar(String suffix) {
    String version = System.getProperty("listsmith.version");
    String name = "listsmith-%s-%s%s.jar".formatted(folder.getFileName(), version, suffix);
    return DocPage.projectRoot().resolve(folder).resolve("target").resolve(name);
  }
}
