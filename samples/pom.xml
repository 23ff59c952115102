<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.listsmith</groupId>
    <artifactId>listsmith-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>listsmith-samples</artifactId>
  <name>Listsmith samples</name>
  <description>Runnable examples. Not published.</description>

  <dependencies>
    <dependency>
      <groupId>dev.listsmith</groupId>
      <artifactId>listsmith-delegation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- Shares DocPage, which runs the Java blocks of a Markdown page. -->
          <execution>
            <id>doc-page</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>dev/listsmith/samples/docs/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
