<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.listsmith</groupId>
    <artifactId>listsmith-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>listsmith-benchmarks</artifactId>
  <name>Listsmith benchmarks</name>
  <description>JMH benchmarks beside hand-written code and the peers. Not published.</description>

  <properties>
    <unpublished>true</unpublished>
    <jmh.version>1.37</jmh.version>
    <!-- A regular expression that picks rows of the report by name. -->
    <rows>.</rows>
    <rounds>2</rounds>
    <!-- quick, usual or large: see Depth. -->
    <depth>usual</depth>
    <!-- A regular expression that picks cells of the sweep by name. -->
    <cells>.</cells>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.listsmith</groupId>
      <artifactId>listsmith-delegation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jol</groupId>
      <artifactId>jol-core</artifactId>
      <version>0.17</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>${guava.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-collections4</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections</artifactId>
      <version>13.0.0</version>
    </dependency>
    <dependency>
      <groupId>com.googlecode.cqengine</groupId>
      <artifactId>cqengine</artifactId>
      <version>3.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.data</groupId>
      <artifactId>spring-data-keyvalue</artifactId>
      <version>4.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests run on a few generated rows, wherever the real ones may be. -->
          <systemPropertyVariables>
            <places>none</places>
            <generatedRows>1000</generatedRows>
            <crowdRounds>2</crowdRounds>
            <jmh.ignoreLock>true</jmh.ignoreLock>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>benchmarks</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${project.basedir}/..</workingDirectory>
                  <arguments>
                    <argument>-Xmx6g</argument>
                    <!-- This JVM only measures memory; JMH starts others. The serial collector counts it exactly. -->
                    <argument>-XX:+UseSerialGC</argument>
                    <argument>-XX:MarkSweepDeadRatio=0</argument>
                    <argument>--add-opens=java.base/java.lang=ALL-UNNAMED</argument>
                    <argument>--add-opens=java.base/java.util=ALL-UNNAMED</argument>
                    <argument>--add-opens=java.base/java.util.concurrent=ALL-UNNAMED</argument>
                    <argument>-Djdk.attach.allowAttachSelf</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>dev.listsmith.benchmarks.report.Main</argument>
                    <argument>${rows}</argument>
                    <argument>${rounds}</argument>
                    <argument>${depth}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>sweep</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>sweep</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${project.basedir}/..</workingDirectory>
                  <arguments>
                    <argument>-Xms1g</argument>
                    <argument>-Xmx1g</argument>
                    <argument>-XX:+AlwaysPreTouch</argument>
                    <!-- See Crowd.KEEP_RECORDING_TYPES. -->
                    <argument>-XX:Tier3DelayOn=100000</argument>
                    <!-- Each side of each shape is compiled by itself. -->
                    <argument>-XX:ReservedCodeCacheSize=1g</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>dev.listsmith.benchmarks.sweep.Sweep</argument>
                    <argument>${cells}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
