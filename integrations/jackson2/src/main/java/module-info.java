/**
 * Listsmith for Jackson 2: a declared collection is a JSON array, and reads back with its rules.
 */
@SuppressWarnings("module") // the digit is part of the name of Jackson, not a version of ours
module dev.listsmith.jackson2 {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.listsmith;

  exports dev.listsmith.jackson2;

  provides com.fasterxml.jackson.databind.Module with
      dev.listsmith.jackson2.ListsmithModule;
}
