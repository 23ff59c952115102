/** Listsmith for Gson: a declared collection is a JSON array, and reads back with its rules. */
module dev.listsmith.gson {
  requires transitive com.google.gson;
  requires transitive dev.listsmith;

  exports dev.listsmith.gson;

  provides com.google.gson.TypeAdapterFactory with
      dev.listsmith.gson.ListsmithTypeAdapterFactory;
}
