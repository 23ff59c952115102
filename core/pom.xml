<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.listsmith</groupId>
    <artifactId>listsmith-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>listsmith-core</artifactId>
  <name>Listsmith core</name>
  <description>The query core: properties, the grammar of finder names, conditions, plans and indexes.</description>

  <dependencies>
    <dependency>
      <groupId>net.bytebuddy</groupId>
      <artifactId>byte-buddy</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The tests again, with all code busy from its first use. -->
    <profile>
      <id>busy</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>busy</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportsDirectory>${project.build.directory}/busy-reports</reportsDirectory>
                  <argLine>${argLine} -Dlistsmith.test.busy=ALWAYS</argLine>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
