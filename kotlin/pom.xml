<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.exponentiality</groupId>
    <artifactId>exponentiality-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>exponentiality-kotlin</artifactId>
  <description>Builders, named arguments and durations for callers in Kotlin.</description>

  <properties>
    <kotlin.compiler.daemon>false</kotlin.compiler.daemon>
    <!-- The oldest Kotlin that can use the module. A newer runtime here would be forced on its users. -->
    <kotlin.oldest>2.0</kotlin.oldest>
    <!-- The KDoc is in the jar of sources. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-api</artifactId>
    </dependency>
    <!-- Not optional: they bring no library that the API does not, and Kotlin cannot resolve a call
         whose overloads name a missing class. -->
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-events</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-sequential</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <version>${kotlin.oldest}.21</version>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-tests-saddlepoint</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src/main/kotlin</sourceDirectory>
    <testSourceDirectory>src/test/kotlin</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
        <version>${kotlin.version}</version>
        <configuration>
          <jvmTarget>17</jvmTarget>
          <languageVersion>${kotlin.oldest}</languageVersion>
          <apiVersion>${kotlin.oldest}</apiVersion>
          <args>
            <arg>-Werror</arg>
            <arg>-Xsuppress-version-warnings</arg>
          </args>
        </configuration>
        <executions>
          <!-- Before javac, which must find the package that module-info exports. -->
          <execution>
            <id>compile</id>
            <phase>process-resources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <args combine.children="append">
                <arg>-Xexplicit-api=strict</arg>
                <arg>-Xjdk-release=17</arg>
              </args>
            </configuration>
          </execution>
          <execution>
            <id>test-compile</id>
            <goals>
              <goal>test-compile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- Apart from the Kotlin, whose compiler would find the module twice in a second build. -->
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
