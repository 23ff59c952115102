package dev.listsmith.jackson2;

import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.util.VersionUtil;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.cfg.PackageVersion;
import dev.listsmith.CollectionFactory;
import dev.listsmith.bridge.Factories;
import java.io.Serializable;

/**
 * Makes Jackson 2 write a declared collection as a plain array, and read it back as its own type,
 * through its hooks and rules.
 *
 * <p>An array is read whole, and enters whole or not at all. A broken rule is a {@link
 * com.fasterxml.jackson.databind.exc.ValueInstantiationException} whose cause is the {@link
 * dev.listsmith.InvariantViolationException}. For an element rule or a unique key, its path ends in
 * the index of the element. Updating and merging append. A type that Jackson has another way to
 * read is left alone, unless a factory is registered for it.
 *
 * <p>JSON carries the elements and nothing else. A rule that a factory adds holds after reading if
 * that factory is given to {@link #withFactory}, or if it made the collection that Jackson updates,
 * merges into, or overwrites in a field.
 *
 * <pre>{@code
 * ObjectMapper mapper = JsonMapper.builder().findAndAddModules().build();
 * Books books = mapper.readValue(json, Books.class);
 * }</pre>
 */
public final class ListsmithModule extends Module implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A mapper can be serialized only while this is empty. */
  private final Factories factories;

  /** Makes a module with no factories, which is also what Jackson finds by itself. */
  public ListsmithModule() {
    this(Factories.NONE);
  }

  private ListsmithModule(Factories factories) {
    this.factories = factories;
  }

  /**
   * Reads a factory's type with that factory: for constructor arguments, settings and added rules.
   * A factory of a generic type serves its element class and the subclasses of that. Of two that
   * fit, the later wins.
   *
   * <pre>{@code
   * new ListsmithModule().withFactory(DelegatingCollection.factory(Ledger.class).arguments(clock))
   * }</pre>
   *
   * @param factory makes one empty collection now, to be checked
   * @return a new module, which may share a mapper with the one that Jackson finds
   * @throws dev.listsmith.DefinitionException with every fault of the declaration and the settings
   */
  public ListsmithModule withFactory(CollectionFactory<?, ?> factory) {
    return new ListsmithModule(factories.with(factory));
  }

  @Override
  public String getModuleName() {
    return "Listsmith";
  }

  /** Jackson keeps one module for each id, so a module with factories is its own id. */
  @Override
  public Object getTypeId() {
    return factories.isEmpty() ? super.getTypeId() : this;
  }

  @Override
  public Version version() {
    return VersionUtil.parseVersion(
        ListsmithModule.class.getPackage().getImplementationVersion(),
        "dev.listsmith",
        "listsmith-jackson2");
  }

  @Override
  public void setupModule(SetupContext context) {
    if (AbstractCollections.areRefusedBy(PackageVersion.VERSION)) {
      context.addDeserializers(new AbstractCollections());
    }
    context.addDeserializers(new KnownTypes(factories));
    context.addBeanDeserializerModifier(new Reading());
    context.addBeanSerializerModifier(new Writing());
    context.appendAnnotationIntrospector(new AsIfFinal());
    // Before 2.16 there is no way to mark a type as repeating, and leave it otherwise as it is.
    if ("XML".equals(context.<ObjectCodec>getOwner().getFactory().getFormatName())
        && PackageVersion.VERSION.getMinorVersion() >= 16) {
      context.addTypeModifier(new XmlLayout(factories));
    }
  }
}
