/** Listsmith for Hibernate: a declared type can be the mapped field of an entity. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // as Hibernate's are
module dev.listsmith.hibernate {
  requires transitive org.hibernate.orm.core;
  requires dev.listsmith;
  requires jakarta.persistence;
  requires static org.hibernate.models;

  exports dev.listsmith.hibernate;

  provides org.hibernate.boot.spi.MetadataSourcesContributor with
      dev.listsmith.hibernate.ListsmithContributor;
  provides org.hibernate.boot.spi.MetadataBuilderInitializer with
      dev.listsmith.hibernate.ListsmithContributor;
  provides org.hibernate.boot.model.TypeContributor with
      dev.listsmith.hibernate.ListsmithContributor;
  provides org.hibernate.boot.spi.AdditionalMappingContributor with
      dev.listsmith.hibernate.ListsmithContributor;
}
