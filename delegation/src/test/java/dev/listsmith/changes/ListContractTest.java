package dev.listsmith.changes;

import static dev.listsmith.changes.Shelf.linked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.testers.CollectionSpliteratorTester;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Guava's suite for {@code List}, with no test suppressed, on each form of collection. */
@Tag("slow")
class ListContractTest {
  private static final List<Feature<?>> FAIL_FAST =
      List.of(ListFeature.GENERAL_PURPOSE, CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);
  private static final List<Feature<?>> SNAPSHOTS = List.of(ListFeature.GENERAL_PURPOSE);
  private static final List<Feature<?>> READ_ONLY = List.of();

  interface Words extends DelegatingCollection<String, Words> {}

  /**
   * These two hold that a list which can change has no IMMUTABLE spliterator. One that reads a
   * snapshot must report just that, as CopyOnWriteArrayList's does, and StreamsTest asserts it.
   */
  private static final ImmutableList<Method> DENY_SNAPSHOTS =
      ImmutableList.of(
          CollectionSpliteratorTester.getSpliteratorNotImmutableCollectionAllowsAddMethod(),
          CollectionSpliteratorTester.getSpliteratorNotImmutableCollectionAllowsRemoveMethod());

  interface PlainWords extends List<String> {}

  abstract static class AbstractWords implements DelegatingCollection<String, AbstractWords> {}

  private final CollectionFactory<String, Words> words = DelegatingCollection.factory(Words.class);

  @TestFactory
  Stream<DynamicNode> owned() {
    return Stream.of(
        suite("interface", FAIL_FAST, words::copyOf),
        suite("plain", FAIL_FAST, all -> DelegatingCollection.copyOf(PlainWords.class, all)),
        suite(
            "abstract class",
            FAIL_FAST,
            all -> DelegatingCollection.copyOf(AbstractWords.class, all)),
        suite("query result", FAIL_FAST, all -> words.copyOf(padded(all)).reject("pad"::equals)),
        suite("thread-safe", SNAPSHOTS, words.threadSafe()::copyOf));
  }

  @TestFactory
  Stream<DynamicNode> views() {
    return Stream.of(
        suite("sub-list", FAIL_FAST, all -> words.copyOf(padded(all)).subList(1, all.size() + 1)),
        suite("reversed", FAIL_FAST, all -> words.copyOf(Lists.reverse(all)).reversed()),
        suite(
            "reversed sub-list of a linked list",
            FAIL_FAST,
            all ->
                words
                    .wrap(linked(padded(Lists.reverse(all))))
                    .reversed()
                    .subList(1, all.size() + 1)),
        suite("read-only", READ_ONLY, all -> words.copyOf(all).readOnly()));
  }

  @TestFactory
  Stream<DynamicNode> wrapped() {
    return Stream.of(
        suite("ArrayList", FAIL_FAST, words::wrap),
        suite("LinkedList", FAIL_FAST, all -> words.wrap(linked(all))),
        suite(
            "lazily",
            FAIL_FAST,
            all -> {
              Words lazy = words.wrapLazily(() -> all);
              lazy.revalidate(); // the suite expects creation with a null to fail
              return lazy;
            }));
  }

  private static List<String> padded(List<String> elements) {
    List<String> padded = new ArrayList<>(List.of("pad", "pad"));
    padded.addAll(1, elements);
    return padded;
  }

  private static DynamicNode suite(
      String name, List<Feature<?>> features, UnaryOperator<List<String>> form) {
    TestSuite suite =
        ListTestSuiteBuilder.using(
                new TestStringListGenerator() {
                  @Override
                  protected List<String> create(String[] elements) {
                    return form.apply(new ArrayList<>(Arrays.asList(elements)));
                  }
                })
            .named(name)
            .withFeatures(features)
            .withFeatures(CollectionFeature.ALLOWS_NULL_QUERIES, CollectionSize.ANY)
            .suppressing(features.equals(SNAPSHOTS) ? DENY_SNAPSHOTS : List.of())
            .createTestSuite();
    if (features.equals(FAIL_FAST)) {
      assertThat(suite.countTestCases()).isEqualTo(417);
    }
    return node(suite);
  }

  private static DynamicNode node(junit.framework.Test test) {
    return test instanceof TestSuite suite
        ? dynamicContainer(
            suite.getName(), Collections.list(suite.tests()).stream().map(ListContractTest::node))
        : dynamicTest(((TestCase) test).getName(), () -> run((TestCase) test));
  }

  /** On a thread of its own: the suite throws many exceptions, and each records the whole stack. */
  private static void run(TestCase test) {
    assertTimeoutPreemptively(Duration.ofMinutes(1), test::runBare);
  }
}
