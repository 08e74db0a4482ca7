<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.exponentiality</groupId>
    <artifactId>exponentiality-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>exponentiality-benchmarks</artifactId>
  <description>JMH benchmarks and accuracy sweeps. Not published.</description>

  <properties>
    <unpublished>true</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-tests-saddlepoint</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-tests-maxcorr</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-tests-spacings</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-tests-mgf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-tests-classical</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-sequential</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-events</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-power</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-contract</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Pbenchmark: builds target/benchmarks.jar. -->
    <profile>
      <id>benchmark</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-shade-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <goals>
                  <goal>shade</goal>
                </goals>
                <configuration>
                  <outputFile>${project.build.directory}/benchmarks.jar</outputFile>
                  <createDependencyReducedPom>false</createDependencyReducedPom>
                  <transformers>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                      <mainClass>org.openjdk.jmh.Main</mainClass>
                    </transformer>
                  </transformers>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
