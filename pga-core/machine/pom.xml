<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.meadowbench</groupId>
    <artifactId>meadowbench-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pga-machine</artifactId>
  <description>Instruction sets and the apply operator: where threads meet meadows.</description>

  <properties>
    <!-- Column kernels are tested as users run them: optimised and vectorised. -->
    <test.compiler.tier>4</test.compiler.tier>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>pga-threads</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>meadow-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>meadow-finite</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>meadow-signed</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
