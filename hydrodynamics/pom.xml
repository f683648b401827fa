<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.trisphere</groupId>
    <artifactId>trisphere-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>trisphere-hydrodynamics</artifactId>
  <name>Trisphere hydrodynamics</name>
  <description>Mobilities: how the fluid couples the three beads.</description>

  <properties>
    <module.name>io.github.trisphere.hydrodynamics</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.trisphere</groupId>
      <artifactId>trisphere-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
  </dependencies>
</project>
