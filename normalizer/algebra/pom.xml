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

  <artifactId>normalizer-algebra</artifactId>
  <description>Polynomials, normal forms and the theories of fields.</description>

  <dependencies>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>meadow-api</artifactId>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>meadow-rational</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>meadow-finite</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>plugin-z3</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
