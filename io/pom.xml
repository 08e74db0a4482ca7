<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.exponentiality</groupId>
    <artifactId>exponentiality-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>exponentiality-io</artifactId>
  <description>Reads samples, groups and event logs from text files and Excel workbooks.</description>

  <dependencies>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-events</artifactId>
    </dependency>
    <dependency>
      <groupId>org.exponentiality</groupId>
      <artifactId>exponentiality-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
  </dependencies>
</project>
