/** Listsmith for Spring Boot: a declared type works wherever Spring would make a list. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // as Spring's all are
module dev.listsmith.spring {
  requires transitive spring.boot.autoconfigure;
  requires dev.listsmith;
  requires java.desktop;
  requires net.bytebuddy;
  requires spring.aop;
  requires spring.beans;
  requires spring.boot;
  requires spring.context;
  requires spring.core;
  requires static dev.listsmith.gson;
  requires static dev.listsmith.jackson2;
  requires static dev.listsmith.jackson3;
  requires static io.swagger.v3.core;
  requires static io.swagger.v3.oas.models;
  requires static org.apache.tomcat.embed.core;
  requires static spring.data.commons;
  requires static spring.web;
  requires static spring.webmvc;

  exports dev.listsmith.spring;

  opens dev.listsmith.spring to
      spring.beans,
      spring.context,
      spring.core,
      spring.web;
}
