/**
 * Listsmith: declare a type, get a guarded, queryable collection. Start at {@code
 * DelegatingCollection}.
 */
@SuppressWarnings("module") // the integrations and the processor are compiled after this module
module dev.listsmith {
  requires transitive dev.listsmith.query;
  requires transitive org.jspecify;
  requires net.bytebuddy;

  exports dev.listsmith;
  exports dev.listsmith.bridge to
      dev.listsmith.gson,
      dev.listsmith.hibernate,
      dev.listsmith.jackson2,
      dev.listsmith.jackson3,
      dev.listsmith.spring;
  exports dev.listsmith.declare to
      dev.listsmith.processor;
}
