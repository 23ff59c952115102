package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import dev.listsmith.declare.Checker;
import dev.listsmith.declare.Fault;
import dev.listsmith.declare.Place;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckerTest {
  record Title(String text, int year) {}

  @Unique("txet")
  interface Mistyped extends DelegatingCollection<Title, Mistyped> {
    Mistyped findByYaer(int year);
  }

  @Test
  void aFaultHasItsMemberItsReasonAndItsSuggestion() throws NoSuchMethodException {
    List<Fault> faults = Checker.faultsOf(Mistyped.class);

    assertThat(faults).hasSize(2);
    assertThat(faults.get(0).place())
        .isEqualTo(
            new Place("@Unique", Mistyped.class, Mistyped.class.getAnnotation(Unique.class)));
    assertThat(faults.get(1).place().member())
        .isEqualTo(Mistyped.class.getMethod("findByYaer", int.class));
    assertThat(faults.get(1).reason()).isEqualTo("Title has no property \"yaer\".");
    assertThat(faults.get(1).suggestion().candidates()).containsExactly("year");
    Refusals.assertRefused(Mistyped.class, faults.get(0).message(), faults.get(1).message());
  }

  abstract static class Shelf<T> implements Iterable<T> {
    Shelf(int size) {}

    abstract List<T> findByAnything(String value);

    @Invariant
    String noVerdict() {
      return "";
    }
  }

  @Test
  void whatOnlyAFactoryCanSettleIsNoFault() {
    assertThat(Checker.faultsOf(Shelf.class))
        .extracting(Fault::message)
        .containsExactly(
            "noVerdict(): an @Invariant has a body, and returns boolean, or is void and throws.");
  }

  private static final List<String> RAN = new ArrayList<>();

  enum Colour {
    RED;

    static {
      RAN.add("the enum");
    }
  }

  record Brick(Colour colour) {
    static {
      RAN.add("the element");
    }
  }

  @Unique("colour")
  abstract static class Wall implements DelegatingCollection<Brick, Wall> {
    static {
      RAN.add("the type");
    }

    Wall() {
      RAN.add("the constructor");
    }

    abstract Wall findByColour(Colour colour);

    abstract Map<Colour, Long> countPerColour();

    @Invariant
    boolean stands() {
      return RAN.add("the rule");
    }
  }

  @Test
  void checkingRunsNoCodeOfTheUsersAndDefinesNoClass() throws ClassNotFoundException {
    String generated = Wall.class.getName() + "$Listsmith";

    assertThat(Checker.faultsOf(Wall.class)).isEmpty();
    assertThat(RAN).isEmpty();
    assertThatThrownBy(() -> Class.forName(generated)).isInstanceOf(ClassNotFoundException.class);

    Class<?> made = DelegatingCollection.create(Wall.class).getClass();
    assertThat(made).isSameAs(Class.forName(generated));
    assertThat(RAN).contains("the type", "the constructor", "the rule");
  }

  @Test
  void checkingOpensNoModule(@TempDir Path dir) throws Exception {
    Path info = Files.writeString(dir.resolve("module-info.java"), "module shop {}");
    Path source =
        Files.writeString(
            dir.resolve("Names.java"),
            "package shop; interface Names extends Iterable<String> { int size(); }");
    Path out = dir.resolve("out");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-d",
                    out.toString(),
                    info.toString(),
                    source.toString()))
        .isZero();
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(out), ModuleFinder.of(), Set.of("shop"));
    Class<?> names =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(modules, getClass().getClassLoader())
            .findLoader("shop")
            .loadClass("shop.Names");

    assertThat(Checker.faultsOf(names)).isEmpty();
    assertThat(names.getModule().isOpen("shop", Checker.class.getModule())).isFalse();
    assertThat(names.getModule().canRead(Checker.class.getModule())).isFalse();
  }
}
