package dev.listsmith.hibernate;

import org.hibernate.boot.MetadataBuilder;
import org.hibernate.boot.MetadataSources;
import org.hibernate.boot.ResourceStreamLocator;
import org.hibernate.boot.model.TypeContributions;
import org.hibernate.boot.model.TypeContributor;
import org.hibernate.boot.registry.StandardServiceRegistry;
import org.hibernate.boot.registry.classloading.spi.ClassLoaderService;
import org.hibernate.boot.spi.AdditionalMappingContributions;
import org.hibernate.boot.spi.AdditionalMappingContributor;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.boot.spi.InFlightMetadataCollector;
import org.hibernate.boot.spi.MetadataBuilderImplementor;
import org.hibernate.boot.spi.MetadataBuilderInitializer;
import org.hibernate.boot.spi.MetadataBuildingContext;
import org.hibernate.boot.spi.MetadataSourcesContributor;
import org.hibernate.service.ServiceRegistry;
import org.jspecify.annotations.Nullable;

/**
 * Lets a declared type be the field of a {@code @OneToMany}, a {@code @ManyToMany} or an {@code
 * ElementCollection}. Hibernate finds this class by itself, so no program needs to name it.
 *
 * <p>Hibernate goes on seeing its own bag or list. The field holds a collection over that, with the
 * rules and listeners of the value that the field had before. No other mapping is touched.
 */
public final class ListsmithContributor
    implements MetadataSourcesContributor,
        MetadataBuilderInitializer,
        TypeContributor,
        AdditionalMappingContributor {
  // Hibernate has no hook that is given the classes before it binds them. So the first two hooks
  // note where the classes will be listed, and the third looks at them.
  private @Nullable MetadataSources sources;
  private @Nullable BootstrapContext bootstrap;

  /** For {@code ServiceLoader}. */
  public ListsmithContributor() {}

  @Override
  public void contribute(MetadataSources sources) {
    this.sources = sources;
  }

  @Override
  public void contribute(MetadataBuilder builder, StandardServiceRegistry services) {
    if (builder instanceof MetadataBuilderImplementor implementor) {
      notesIn(services).bootstrap = implementor.getBootstrapContext();
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // whether the notes are of this very start
  public void contribute(TypeContributions types, ServiceRegistry services) {
    if (types instanceof MetadataBuilder) {
      return; // JPA's first call. A class that is loaded now would miss its enhancement.
    }
    ListsmithContributor notes = notesIn(services);
    MetadataSources listed = notes.sources;
    BootstrapContext context = notes.bootstrap;
    if (listed != null
        && context != null
        && context.getTypeConfiguration() == types.getTypeConfiguration()) {
      notes.sources = null;
      notes.bootstrap = null;
      new ListedClasses(context).prepare(listed);
    }
  }

  @Override
  public void contribute(
      AdditionalMappingContributions contributions,
      InFlightMetadataCollector metadata,
      ResourceStreamLocator resources,
      MetadataBuildingContext context) {
    new BoundProperties(metadata).adapt();
  }

  @Override
  public String getContributorName() {
    return "listsmith";
  }

  /** Hibernate keeps one instance of this class for each hook. The first has the notes. */
  private ListsmithContributor notesIn(ServiceRegistry services) {
    for (MetadataSourcesContributor each :
        services
            .requireService(ClassLoaderService.class)
            .loadJavaServices(MetadataSourcesContributor.class)) {
      if (each instanceof ListsmithContributor first) {
        return first;
      }
    }
    return this;
  }
}
