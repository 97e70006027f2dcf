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

  <artifactId>plugin-trig</artifactId>
  <description>The signed rationals with sin and pi, and their instructions.</description>

  <dependencies>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>pga-machine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>meadow-rational</artifactId>
    </dependency>
    <dependency>
      <groupId>org.meadowbench</groupId>
      <artifactId>plugin-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
