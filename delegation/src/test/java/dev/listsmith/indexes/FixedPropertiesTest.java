package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.indexes.persistence.Id;
import dev.listsmith.query.QueryException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which getters count as fixed, judged on each element's own class. */
class FixedPropertiesTest {
  private static final AtomicInteger CLOCK = new AtomicInteger();

  static <E> QueryableList<E> forty(Class<E> type, IntFunction<? extends E> element) {
    return QueryableList.copyOf(type, IntStream.range(0, 40).<E>mapToObj(element).toList());
  }

  /** How a query runs once it has been asked often enough to earn an index. */
  static String busy(QueryableList<?> list, String query, Object... arguments) {
    IntStream.range(0, Parts.OFTEN).forEach(unused -> list.call(query, arguments));
    return list.explain(query, arguments);
  }

  static class Item {
    private final int id;
    private int stock;

    Item(int id) {
      this.id = id;
    }

    public int getId() {
      return id;
    }

    public Integer getBoxed() {
      return id;
    }

    public Optional<Integer> getMaybe() {
      return Optional.ofNullable(getBoxed());
    }

    public int getDoubled() {
      return id * 2;
    }

    public int getStock() {
      return stock;
    }

    void restock() {
      stock++;
    }
  }

  static class Drifting extends Item {
    int drift;

    Drifting(int id) {
      super(id);
    }

    @Override
    public int getId() {
      return super.getId() + drift;
    }
  }

  @Test
  void aGetterThatOnlyReturnsAFinalFieldIsIndexed() {
    QueryableList<Item> items =
        forty(Item.class, id -> id % 2 == 0 ? new Item(id) : new Item(id) {});

    assertThat(busy(items, "findAllById", 3)).isEqualTo("hash index on id, 1 candidate");
    assertThat(busy(items, "findAllByBoxed", 3)).isEqualTo("hash index on boxed, 1 candidate");
    assertThat(busy(items, "findAllByMaybe", 3)).isEqualTo("hash index on maybe, 1 candidate");
    assertThat(busy(items, "findAllByIdLessThan", 3)).isEqualTo("sorted index on id, 3 candidates");
  }

  @Test
  void explainSaysWhyAnotherIsNot() {
    QueryableList<Item> items = forty(Item.class, Item::new);

    assertThat(busy(items, "findAllByDoubledAndStock", 6, 0))
        .isEqualTo(
            "scan of 40 elements"
                + "; doubled is not indexed: Item.getDoubled() does more than return a field"
                + "; stock is not indexed: the field behind Item.getStock() is not final");
    items.get(3).restock();
    assertThat(items.call("findAllByDoubledAndStock", 6, 1)).isEqualTo(List.of(items.get(3)));
  }

  @Test
  void aSubclassThatOverridesTheGetterIsTestedForAsLongAsItStays() {
    QueryableList<Item> items = forty(Item.class, Item::new);
    List.of("findAllById", "findAllByIdGreaterThan").forEach(query -> busy(items, query, 3));
    Drifting drifting = new Drifting(-5);
    items.add(0, drifting);

    drifting.drift = 44;

    assertThat(items.call("findAllById", 39)).isEqualTo(List.of(drifting, items.getLast()));
    assertThat(items.call("countByIdGreaterThan", 38)).isEqualTo(2L);
    assertThat(items.call("findTop1ByOrderByIdDesc")).isEqualTo(List.of(drifting));
    assertThat(items.explain("findAllById", 3)).endsWith("2 candidates, each tested");
    items.remove(drifting);
    assertThat(items.explain("findAllById", 3)).isEqualTo("hash index on id, 1 candidate");
  }

  @Test
  void aUniqueKeySeesSuchASubclassChange() {
    QueryableList<Item> items = QueryableList.factory(Item.class).unique("id").create();
    IntStream.range(0, 40).mapToObj(Item::new).forEach(items::add);
    Drifting drifting = new Drifting(50);
    items.add(drifting);

    drifting.drift = 1;

    assertThatThrownBy(() -> items.add(new Item(51)))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(items.add(new Item(50))).isTrue();
  }

  @Test
  void aMockOfTheSameClassIsTestedToo() {
    QueryableList<Item> items = forty(Item.class, Item::new);
    busy(items, "countById", 3);
    Item mock = mock(Item.class);
    when(mock.getId()).thenReturn(50);
    items.add(mock);

    when(mock.getId()).thenReturn(3);

    assertThat(items.call("countById", 3)).isEqualTo(2L);
  }

  record Offer(int age, int price) {
    @Override
    public int age() {
      return age + CLOCK.get();
    }

    @Override
    public int price() {
      return price;
    }
  }

  record Deal(Offer offer) {}

  @Test
  void anOverriddenAccessorOfARecordIsScannedUnlessItOnlyReturnsItsField() {
    QueryableList<Deal> deals = forty(Deal.class, price -> new Deal(new Offer(0, price)));
    int before = CLOCK.get();

    assertThat(busy(deals, "countByOfferPrice", 3)).startsWith("hash index");
    assertThat(busy(deals, "countByOfferAge", before))
        .endsWith("offer.age is not indexed: Offer.age() does more than return a field");
    CLOCK.incrementAndGet();
    assertThat(deals.call("countByOfferAge", before)).isEqualTo(0L);
  }

  interface Keyed<K> {
    K key();
  }

  interface Named extends Keyed<String> {}

  static final class Tag implements Named {
    private final String key;

    Tag(String key) {
      this.key = key;
    }

    @Override
    public String key() {
      return key;
    }
  }

  @Test
  void anAbstractAccessorIsFollowedThroughItsBridge() {
    assertThat(busy(forty(Named.class, i -> new Tag("t" + i)), "findAllByKey", "t3"))
        .isEqualTo("hash index on key, 1 candidate");
  }

  static final class Secretive implements Named {
    private final String secret;

    Secretive(String secret) {
      this.secret = secret;
    }

    @Override
    public String key() {
      return secret;
    }
  }

  @Test
  void theIndexOfAUniqueKeyDoesNotLetTextReadWhatItMayNot() {
    QueryableList<Named> all = QueryableList.factory(Named.class).unique("key").create();
    IntStream.range(0, 40).forEach(i -> all.add(new Secretive("s" + i)));

    assertThatThrownBy(() -> all.call("countByKey", "s3")).isInstanceOf(QueryException.class);
  }

  static class Entity {
    private final Integer id;

    Entity() {
      this(null);
    }

    Entity(Integer id) {
      this.id = id;
    }

    public Integer getId() {
      return id;
    }
  }

  @Test
  void aFinalFieldThatAFrameworkMaySetIsScanned() throws ReflectiveOperationException {
    QueryableList<Entity> entities = forty(Entity.class, unused -> new Entity());
    assertThat(busy(entities, "countById", 7))
        .endsWith("Entity has a persistence annotation or a constructor without arguments");
    var id = Entity.class.getDeclaredField("id");
    id.setAccessible(true);

    id.set(entities.get(0), 7);

    assertThat(entities.call("countById", 7)).isEqualTo(1L);
  }

  interface Identified {
    @Id
    int getId();
  }

  static final class Mapped extends Item implements Identified {
    Mapped(int id) {
      super(id);
    }
  }

  @Test
  void soIsAClassWithAPersistenceAnnotationAnywhere() {
    assertThat(busy(forty(Item.class, Mapped::new), "findAllById", 7))
        .isEqualTo(
            "scan of 40 elements; id is not indexed: Mapped has a persistence annotation or a"
                + " constructor without arguments");
  }

  static class Registering {
    Registering(Consumer<Registering> registry) {
      registry.accept(this);
    }
  }

  static final class Sprite extends Registering {
    private final int id;

    Sprite(int id, Consumer<Registering> registry) {
      super(registry);
      this.id = id;
    }

    public int getId() {
      return id;
    }
  }

  @Test
  void anElementThatEntersBeforeItsFieldIsSetIsStillFound() {
    QueryableList<Sprite> sprites = forty(Sprite.class, id -> new Sprite(id + 1, unused -> {}));
    assertThat(busy(sprites, "findAllById", 3)).startsWith("hash index");

    Sprite early = new Sprite(99, self -> sprites.add((Sprite) self));

    assertThat(sprites.call("findAllById", 99)).isEqualTo(List.of(early));
  }
}
