<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.exponentiality</groupId>
    <artifactId>exponentiality-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>exponentiality-events</artifactId>
  <description>Event logs of repairable systems and arrivals: is their rate constant?</description>

  <dependencies>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-numerics</artifactId>
    </dependency>
    <!-- The joint test names its test of the gaps, so that its answer does not depend on the class path. -->
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-tests-classical</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-contract</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
