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

  <artifactId>plugin-z3</artifactId>
  <description>The theory of ordered fields, decided by Z3.</description>

  <dependencies>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>meadow-api</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>meadow-signed</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
