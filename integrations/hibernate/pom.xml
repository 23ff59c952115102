<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.listsmith</groupId>
    <artifactId>listsmith-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>listsmith-hibernate</artifactId>
  <name>Listsmith for Hibernate</name>
  <description>Lets a declared collection be the mapped field of an entity.</description>

  <dependencies>
    <dependency>
      <groupId>dev.listsmith</groupId>
      <artifactId>listsmith-delegation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hibernate.orm</groupId>
      <artifactId>hibernate-core</artifactId>
      <version>${hibernate.version}</version>
    </dependency>
    <!-- Hibernate 7 brings its own version of this at run time. Hibernate 6 has none. -->
    <dependency>
      <groupId>org.hibernate.models</groupId>
      <artifactId>hibernate-models</artifactId>
      <version>1.1.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>2.5.252</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.listsmith</groupId>
      <artifactId>listsmith-jackson2</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-data-jpa</artifactId>
      <version>${spring-boot.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The tests use JDBC and Spring, which the module does not read. -->
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The suite again, on the oldest Hibernate and the Boot that brings it. -->
    <profile>
      <id>oldest</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>oldest</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportsDirectory>${project.build.directory}/oldest-reports</reportsDirectory>
                  <classpathDependencyExcludes>
                    <exclude>org.springframework*:*</exclude>
                    <exclude>org.hibernate*:*</exclude>
                    <exclude>org.apache.logging*:*</exclude>
                    <exclude>jakarta*:*</exclude>
                    <exclude>ch.qos*:*</exclude>
                    <exclude>org.slf4j:*</exclude>
                    <exclude>io.micrometer:*</exclude>
                    <exclude>commons-logging:*</exclude>
                    <exclude>com.zaxxer:*</exclude>
                    <exclude>org.glassfish*:*</exclude>
                    <exclude>org.jboss*:*</exclude>
                    <exclude>org.yaml:*</exclude>
                    <exclude>org.aspectj:*</exclude>
                    <exclude>org.antlr:*</exclude>
                  </classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>org.springframework.boot</groupId>
                      <artifactId>spring-boot-starter-data-jpa</artifactId>
                      <version>${oldest.spring-boot}</version>
                    </dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
