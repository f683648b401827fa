<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's project, which scripts/check-consumer.sh copies out of the checkout, builds and runs. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>own-swimmer</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.trisphere</groupId>
      <artifactId>trisphere-colony</artifactId>
      <version>${trisphere.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A folder of release packages, in place of Maven Central. -->
    <profile>
      <id>packages</id>
      <activation>
        <property>
          <name>packages</name>
        </property>
      </activation>
      <repositories>
        <repository>
          <id>packages</id>
          <url>${packages}</url>
        </repository>
      </repositories>
    </profile>
  </profiles>
</project>
