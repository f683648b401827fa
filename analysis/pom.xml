<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.trisphere</groupId>
    <artifactId>trisphere-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>trisphere-analysis</artifactId>
  <name>Trisphere analysis</name>
  <description>Fates, stability types, basins, strokes, run-and-tumble statistics and parameter sweeps.</description>

  <properties>
    <module.name>io.github.trisphere.analysis</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.trisphere</groupId>
      <artifactId>trisphere-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.trisphere</groupId>
      <artifactId>trisphere-hydrodynamics</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.trisphere</groupId>
      <artifactId>trisphere-forcing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- Fills in the version that sweep files record. -->
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
